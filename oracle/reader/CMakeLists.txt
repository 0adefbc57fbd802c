gbref_batch(oracle reader
  text/excerpt.cpp text/scan.cpp
  claim.cpp input.cpp
  list/comments.cpp list/gaps.cpp list/labels.cpp list/list.cpp list/split.cpp list/words.cpp
  script/effects.cpp script/grammar.cpp script/speller.cpp script/values.cpp
  text/reading.cpp text/tidy.cpp text/transcript.cpp
  script/ordering.cpp script/script.cpp
  systems/exported.cpp systems/gfan.cpp systems/latex.cpp systems/macaulay2.cpp
  systems/macaulay2_output.cpp systems/magma.cpp systems/maple.cpp systems/mathematica.cpp
  systems/msolve.cpp systems/oscar.cpp systems/phcpack.cpp systems/python.cpp systems/sage.cpp
  systems/singular.cpp systems/sympy.cpp recognize.cpp)

gbref_test(reader_tests
  SOURCES tests/examples_test.cpp tests/input_test.cpp tests/parse_test.cpp tests/printers.cpp
    tests/round_trip_test.cpp
  LINKS gbref_oracle)

if(GBREF_BUILD_TESTS)
  find_program(GBREF_PYTHON python3 HINTS /usr/bin REQUIRED)
  add_test(NAME input COMMAND ${GBREF_PYTHON} -B -m unittest test_input test_input_peers.Common
    test_scripts.Rules test_scripts.Common
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/tools/tests)
  add_test(NAME input_all_peers COMMAND ${GBREF_PYTHON} -B -m unittest test_input_peers.Others
    test_scripts.Others
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/tools/tests)
  set_tests_properties(input input_all_peers PROPERTIES ENVIRONMENT GBREF_BUILD=${PROJECT_BINARY_DIR})
  set_tests_properties(input_all_peers PROPERTIES LABELS all-peers)
endif()
