find_package(doctest REQUIRED)

function(share_precompiled_headers target)
  if(ZIPWOOD_SANITIZE)
    target_precompile_headers(${target} REUSE_FROM zipwood_engine)
  endif()
endfunction()

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${support_sources})
target_link_libraries(test_support PUBLIC zipwood_engine doctest::doctest)
target_include_directories(test_support PUBLIC .)
target_compile_definitions(test_support PUBLIC
  DOCTEST_CONFIG_SUPER_FAST_ASSERTS ZIPWOOD_GRAMMARS="${PROJECT_SOURCE_DIR}/grammars")
share_precompiled_headers(test_support)

# Each folder is one test program.
foreach(suite classify convert core exercise export forest formats notation parse report transfer)
  file(GLOB sources CONFIGURE_DEPENDS ${suite}/*.cpp)
  add_executable(${suite}_test ${sources})
  target_link_libraries(${suite}_test PRIVATE test_support)
  share_precompiled_headers(${suite}_test)
  add_test(NAME ${suite} COMMAND ${suite}_test)
endforeach()
