find_package(CLI11 REQUIRED)

gbref_program(gbref
  SOURCES
    gbref/shell/arguments.cpp gbref/shell/common.cpp gbref/shell/drawing.cpp gbref/shell/main.cpp
    gbref/shell/memory.cpp gbref/shell/reporting.cpp gbref/shell/terminal.cpp
    gbref/ask.cpp gbref/basis.cpp gbref/certify.cpp gbref/check.cpp gbref/diff.cpp
    gbref/divide.cpp gbref/eliminate.cpp
    gbref/export.cpp gbref/fan.cpp gbref/generate.cpp gbref/member.cpp gbref/peers.cpp
    gbref/report.cpp gbref/serve.cpp gbref/test.cpp gbref/verify.cpp gbref/verify_walk.cpp
    gbref/walk.cpp
  LINKS gbref_differential CLI11::CLI11)
target_compile_definitions(gbref PRIVATE GBREF_VERSION="${PROJECT_VERSION}")

gbref_optimize_for_release_only(gbref)
install(TARGETS gbref EXPORT gbref)

add_subdirectory(checker)
add_subdirectory(dev/benchmark)
add_subdirectory(dev/fuzz)

if(GBREF_BUILD_TESTS)
  # Debian's python3-jsonschema is for the system's interpreter, which may not be first on PATH.
  find_program(GBREF_PYTHON python3 HINTS /usr/bin REQUIRED)
  foreach(name ask campaign cliffs commands docs evidence fixtures geometry_peers layout limits
      memory native.InCi native.AllPeers operations packaging pictures release trial verify_walk)
    add_test(NAME ${name} COMMAND ${GBREF_PYTHON} -B -m unittest test_${name}
      WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/tests)
    set_tests_properties(${name} PROPERTIES ENVIRONMENT GBREF_BUILD=${PROJECT_BINARY_DIR})
  endforeach()
  set_tests_properties(geometry_peers native.AllPeers PROPERTIES LABELS all-peers)
  set_tests_properties(campaign docs layout limits memory native.InCi packaging
    PROPERTIES LABELS uninstrumented)
  set_tests_properties(cliffs evidence operations trial PROPERTIES LABELS unsanitized)
  set_tests_properties(evidence packaging PROPERTIES COST 500)

  # The last release's program, against the headers as they would be installed; `release` runs it.
  set(laid_out ${CMAKE_CURRENT_BINARY_DIR}/include)
  set(program tests/release/269f654/program/program.cpp)
  file(GLOB_RECURSE headers CONFIGURE_DEPENDS
    ../ref/*.hpp ../oracle/*.hpp ../include/*.hpp ../cmake/*headers.*)
  add_custom_command(OUTPUT include.stamp DEPENDS ${headers}
    COMMAND ${CMAKE_COMMAND} -E rm -rf ${laid_out}
    COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DDESTINATION=${laid_out}
      -P ${PROJECT_SOURCE_DIR}/cmake/headers.cmake
    COMMAND ${CMAKE_COMMAND} -E touch include.stamp)
  set_source_files_properties(${program} PROPERTIES OBJECT_DEPENDS ${laid_out}.stamp)
  add_executable(released_program ${program})
  target_include_directories(released_program PRIVATE ${laid_out})
  target_link_libraries(released_program PRIVATE gbref_differential)
  target_compile_options(released_program PRIVATE -O0)
  # The linter builds nothing, and so would not find those headers.
  set_target_properties(released_program PROPERTIES UNITY_BUILD OFF EXPORT_COMPILE_COMMANDS OFF)
endif()
