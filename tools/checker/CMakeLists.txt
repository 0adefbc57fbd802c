# The checker must not link anything of ours.
gbref_program(gbref-checker SOURCES checker.cpp LINKS gbref::gmp nlohmann_json::nlohmann_json)
install(TARGETS gbref-checker EXPORT gbref)

if(GBREF_BUILD_TESTS OR GBREF_BUILD_FUZZERS)
  add_library(gbref_checker_code checker.cpp)
  target_compile_definitions(gbref_checker_code PRIVATE GBREF_CHECKER_WITHOUT_MAIN)
  target_include_directories(gbref_checker_code INTERFACE ${PROJECT_SOURCE_DIR})
  target_link_libraries(gbref_checker_code PUBLIC gbref::gmp nlohmann_json::nlohmann_json)
  gbref_compile(gbref_checker_code)
endif()
gbref_test(checker_tests SOURCES tests/checker_test.cpp LINKS gbref_checker_code)
if(GBREF_BUILD_TESTS)
  add_test(NAME checker_reading COMMAND ${GBREF_PYTHON} -B -m unittest test_reading
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/tests)
  set_tests_properties(checker_reading PROPERTIES LABELS uninstrumented
    ENVIRONMENT "GBREF_BUILD=${PROJECT_BINARY_DIR};PYTHONPATH=${PROJECT_SOURCE_DIR}/tools/tests")
endif()
