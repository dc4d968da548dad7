# Any compiler builds the targets, and replays the seeds and the findings through them. Only Clang can fuzz.
add_library(fuzz_targets STATIC operations.cpp reading.cpp targets.cpp)
target_link_libraries(fuzz_targets PUBLIC test_support)
share_precompiled_headers(fuzz_targets)

add_executable(replay_test replay_test.cpp)
target_link_libraries(replay_test PRIVATE fuzz_targets)
target_compile_definitions(replay_test PRIVATE ZIPWOOD_FUZZ="${CMAKE_CURRENT_SOURCE_DIR}")
share_precompiled_headers(replay_test)
add_test(NAME replay COMMAND replay_test)

add_library(fuzz_entry OBJECT entry.cpp)
if(ZIPWOOD_SANITIZE)
  add_executable(fuzz)
  target_link_libraries(fuzz PRIVATE fuzz_entry fuzz_targets)
  target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
endif()
