add_compile_options(${size_options})
# The same modules serve the page and Node: the loader is handed the compiled WebAssembly, so it never reads a file itself.
add_link_options(
  --bind
  --no-entry
  -sMODULARIZE=1
  -sEXPORT_ES6=1
  -sENVIRONMENT=web,worker
  -sDYNAMIC_EXECUTION=0
  -sFILESYSTEM=0
  -sALLOW_MEMORY_GROWTH=1
  -sMAXIMUM_MEMORY=2GB
  -sABORTING_MALLOC=0
  -sTOTAL_STACK=1MB)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})
link_libraries(zipwood_engine)

add_library(zipwood_parsing OBJECT arguments.cpp handles.cpp parsing.cpp)
add_executable(starter starter.cpp $<TARGET_OBJECTS:zipwood_parsing>)
add_executable(zipwood whole.cpp constructions.cpp exercises.cpp transfer.cpp $<TARGET_OBJECTS:zipwood_parsing>)
set_target_properties(starter zipwood PROPERTIES SUFFIX .js)
