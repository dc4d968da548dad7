# One module serves the page and Node: the loader hands it the compiled WebAssembly, so it never reads a file itself.
add_executable(zipwood bindings.cpp handles.cpp)
target_link_libraries(zipwood PRIVATE zipwood_engine)
target_compile_options(zipwood PRIVATE ${size_options})
target_link_options(zipwood PRIVATE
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
set_target_properties(zipwood PROPERTIES SUFFIX .js RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})
