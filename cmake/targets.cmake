# The four kinds of target, so that each CMakeLists.txt only lists files.

if(GBREF_PRECOMPILE)
  file(GENERATE OUTPUT precompiled.cpp CONTENT "")
  add_library(gbref_precompiled OBJECT ${PROJECT_BINARY_DIR}/precompiled.cpp)
  target_compile_features(gbref_precompiled PRIVATE cxx_std_20)
  target_link_libraries(gbref_precompiled PRIVATE gbref::gmp nlohmann_json::nlohmann_json)
  target_precompile_headers(gbref_precompiled PRIVATE ${PROJECT_SOURCE_DIR}/cmake/precompiled.hpp)
  set_target_properties(gbref_precompiled PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
endif()

function(gbref_compile target)
  if(GBREF_PRECOMPILE)
    target_precompile_headers(${target} REUSE_FROM gbref_precompiled)
    # Clang would refuse it at any other level of optimization.
    target_compile_options(${target} PRIVATE "SHELL:-Xclang -fno-validate-pch")
  endif()
  # The files and folders that GBREF_COMPILED_ALONE lists stay out of the batches.
  get_target_property(sources ${target} SOURCES)
  foreach(folder IN LISTS GBREF_COMPILED_ALONE)
    foreach(source IN LISTS sources)
      get_filename_component(path ${source} ABSOLUTE)
      string(FIND ${path} ${PROJECT_SOURCE_DIR}/${folder} position)
      if(position EQUAL 0)
        set_source_files_properties(${path} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
      endif()
    endforeach()
  endforeach()
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} BEFORE PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/include)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wconversion -Wshadow
    $<$<BOOL:${GBREF_WARNINGS_AS_ERRORS}>:-Werror>
    # GCC 12 reports overlaps that cannot happen inside std::string (GCC bug 105329).
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
endfunction()

# gbref_library(ref SOURCES … LINKS …) makes gbref_ref, known outside as gbref::ref.
function(gbref_library name)
  cmake_parse_arguments(ARG "" "" "SOURCES;LINKS" ${ARGN})
  add_library(gbref_${name} ${ARG_SOURCES})
  add_library(gbref::${name} ALIAS gbref_${name})
  set_target_properties(gbref_${name} PROPERTIES EXPORT_NAME ${name})
  # A project that builds gbref as a part of itself sees the headers as they would be installed.
  if(NOT gbref_is_top_level)
    target_include_directories(gbref_${name} INTERFACE $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>)
  endif()
  target_include_directories(gbref_${name} INTERFACE
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/gbref>)
  target_link_libraries(gbref_${name} PUBLIC ${ARG_LINKS})
  gbref_compile(gbref_${name})
  install(TARGETS gbref_${name} EXPORT gbref)
endfunction()

# Under the sanitizers, optimizing code that is mostly templates of libraries takes minutes.
function(gbref_optimize_for_release_only target)
  target_compile_options(${target} PRIVATE $<IF:$<CONFIG:Release,RelWithDebInfo>,-O1,-O0>)
endfunction()

# gbref_batch(oracle model FILE…): files of a library that are compiled as one. Each batch pays for
# the same library templates again, so batches are few, and -O2 would cost more than it gains.
function(gbref_batch library name)
  set(objects gbref_${library}_${name})
  add_library(${objects} OBJECT ${ARGN})
  target_link_libraries(${objects} PRIVATE gbref::gmp nlohmann_json::nlohmann_json)
  target_compile_options(${objects} PRIVATE $<$<CONFIG:Release>:-O1>)
  if(BUILD_SHARED_LIBS)
    set_target_properties(${objects} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  endif()
  gbref_compile(${objects})
  target_sources(gbref_${library} PRIVATE $<TARGET_OBJECTS:${objects}>)
endfunction()

# The linker keeps the first copy of each template that it meets. If that is a program's own, which
# is not optimized, the libraries call it too. Under the sanitizers they inline little, and that
# halves their speed.
function(gbref_link_the_libraries_first target)
  if(NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize=" OR BUILD_SHARED_LIBS)
    return()
  endif()
  get_target_property(links ${target} LINK_LIBRARIES)
  set(libraries "")
  if(links MATCHES "gbref_(oracle|differential|faults)")
    set(libraries plain ref ref_solve oracle_model oracle_cases)
  elseif(links MATCHES "gbref_fan")
    set(libraries ref ref_solve)
  endif()
  foreach(library IN LISTS libraries)
    target_link_options(${target} PRIVATE
      "$<FILTER:$<TARGET_OBJECTS:gbref_${library}>,EXCLUDE,/released/[a-z]+[.]cpp>")
  endforeach()
endfunction()

# Programs land in the top of the build folder, as build/gbref does.
function(gbref_program name)
  cmake_parse_arguments(ARG "" "" "SOURCES;LINKS" ${ARGN})
  add_executable(${name} ${ARG_SOURCES})
  target_link_libraries(${name} PRIVATE ${ARG_LINKS})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  gbref_compile(${name})
  gbref_link_the_libraries_first(${name})
endfunction()

# One GoogleTest program, run as one ctest test. It finds the checkout at GBREF_SOURCE_DIR and the
# programs in GBREF_BINARY_DIR. Tests are not optimized: they spend their time in the libraries.
function(gbref_test name)
  cmake_parse_arguments(ARG "" "" "SOURCES;LINKS;LABELS;NEEDS" ${ARGN})
  if(NOT GBREF_BUILD_TESTS)
    return()
  endif()
  add_executable(${name} ${ARG_SOURCES})
  target_link_libraries(${name} PRIVATE ${ARG_LINKS} GTest::gmock GTest::gtest_main)
  target_compile_definitions(${name} PRIVATE
    GBREF_SOURCE_DIR="${PROJECT_SOURCE_DIR}" GBREF_BINARY_DIR="${PROJECT_BINARY_DIR}")
  target_compile_options(${name} PRIVATE -O0)
  gbref_compile(${name})
  gbref_link_the_libraries_first(${name})
  if(ARG_NEEDS)
    add_dependencies(${name} ${ARG_NEEDS})
  endif()
  add_test(NAME ${name} COMMAND ${name} --gtest_brief=1)
  set_tests_properties(${name} PROPERTIES LABELS "${ARG_LABELS}" TIMEOUT 3000)
endfunction()
