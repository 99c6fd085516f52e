foreach(layer base stats studies project forecast io store review)
    add_subdirectory(${layer})
endforeach()
