<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.tapcast.Tapcast</id>
  <name>Tapcast</name>
  <summary>Forecast water demand to 2100</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Tapcast is a workbench for the demand forecasts that water companies publish. Planners build scenarios and watch
      the forecast move as they edit, regulators check every number in the saved file, and trainers show what a method
      choice does.
    </p>
  </description>
  <launchable type="desktop-id">tapcast.desktop</launchable>
  <provides>
    <binary>tapcast</binary>
    <binary>tapcast-cli</binary>
    <mediatype>application/x-tapcast</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
