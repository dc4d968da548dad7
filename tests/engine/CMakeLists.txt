find_package(doctest REQUIRED)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${support_sources})
target_link_libraries(test_support PUBLIC zipwood_engine doctest::doctest)
target_include_directories(test_support PUBLIC .)
target_compile_definitions(test_support PUBLIC
  DOCTEST_CONFIG_SUPER_FAST_ASSERTS ZIPWOOD_GRAMMARS="${PROJECT_SOURCE_DIR}/grammars")

# Each folder is one test program.
foreach(suite classify convert exercise export forest notation parse report transfer)
  file(GLOB sources CONFIGURE_DEPENDS ${suite}/*.cpp)
  if(sources)
    add_executable(${suite}_test ${sources})
    target_link_libraries(${suite}_test PRIVATE test_support)
    add_test(NAME ${suite} COMMAND ${suite}_test)
  endif()
endforeach()
