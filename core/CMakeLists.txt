foreach(layer base stats studies project forecast io store)
    add_subdirectory(${layer})
endforeach()
