find_package(CLI11 REQUIRED)

gbref_program(gbref
  SOURCES
    gbref/arguments.cpp gbref/common.cpp gbref/drawing.cpp gbref/main.cpp gbref/terminal.cpp
    gbref/basis.cpp gbref/certify.cpp gbref/check.cpp gbref/divide.cpp gbref/eliminate.cpp
    gbref/fan.cpp gbref/generate.cpp gbref/member.cpp gbref/verify.cpp gbref/walk.cpp
    gbref/export.cpp gbref/peers.cpp gbref/report.cpp gbref/reporting.cpp gbref/serve.cpp
    gbref/test.cpp
  LINKS gbref_differential CLI11::CLI11)
target_compile_definitions(gbref PRIVATE GBREF_VERSION="${PROJECT_VERSION}")

# The checker must not link anything of ours.
gbref_program(gbref-checker SOURCES checker/checker.cpp LINKS gbref::gmp nlohmann_json::nlohmann_json)

# These only pass text along, and optimizing their template libraries doubles the build's time.
target_compile_options(gbref PRIVATE -O0)
install(TARGETS gbref gbref-checker EXPORT gbref)

if(GBREF_BUILD_TESTS OR GBREF_BUILD_FUZZERS)
  add_library(gbref_checker_code checker/checker.cpp)
  target_compile_definitions(gbref_checker_code PRIVATE GBREF_CHECKER_WITHOUT_MAIN)
  target_include_directories(gbref_checker_code INTERFACE ${PROJECT_SOURCE_DIR})
  target_link_libraries(gbref_checker_code PUBLIC gbref::gmp nlohmann_json::nlohmann_json)
  gbref_compile(gbref_checker_code)
endif()
gbref_test(checker_tests SOURCES checker/tests/checker_test.cpp LINKS gbref_checker_code)

if(GBREF_BUILD_FUZZERS)
  gbref_program(gbref-fuzzer
    SOURCES fuzz/fuzzer.cpp fuzz/targets.cpp LINKS gbref_oracle gbref_checker_code -fsanitize=fuzzer)
endif()
gbref_test(fuzz_replay
  SOURCES fuzz/replay_test.cpp fuzz/targets.cpp LINKS gbref_oracle gbref_checker_code)

gbref_program(gbref-timer SOURCES benchmark/timer.cpp LINKS gbref_oracle)
gbref_program(gbref-study SOURCES benchmark/study.cpp LINKS gbref_oracle)
set_target_properties(gbref-timer gbref-study PROPERTIES EXCLUDE_FROM_ALL ON)

if(GBREF_BUILD_TESTS)
  # The main job, and the rest of the corpus.
  add_test(NAME check_papers COMMAND gbref check fixtures/papers fixtures/reported
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  add_test(NAME check_corpus COMMAND gbref check fixtures/claims fixtures/edge fixtures/generated
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})

  # Debian's python3-jsonschema is for the system's interpreter, which may not be first on PATH.
  find_program(GBREF_PYTHON python3 HINTS /usr/bin REQUIRED)
  foreach(name campaign commands docs fixtures geometry_peers limits packaging pictures)
    add_test(NAME ${name} COMMAND ${GBREF_PYTHON} -B -m unittest test_${name}
      WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/tests)
    set_tests_properties(${name} PROPERTIES ENVIRONMENT GBREF_BUILD=${PROJECT_BINARY_DIR})
  endforeach()
  set_tests_properties(geometry_peers PROPERTIES LABELS all-peers)
  set_tests_properties(campaign check_papers check_corpus docs limits packaging
    PROPERTIES LABELS plain-build)
endif()
