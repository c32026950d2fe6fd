# Checks the SMP_ cache variables, and turns them into what CMakeLists.txt builds from.

# Sets `result` to the absolute form of `path`, which the variable `setting` gave.
function(existing_path result setting path)
  get_filename_component(absolute "${path}" ABSOLUTE BASE_DIR "${PROJECT_SOURCE_DIR}")
  if(NOT EXISTS "${absolute}")
    message(FATAL_ERROR "${setting} names a path that does not exist:\n  ${absolute}\n"
                        "Separate several paths with semicolons.")
  endif()
  set(${result} "${absolute}" PARENT_SCOPE)
endfunction()

if(NOT SMP_INCLUDE_DIR)
  message(FATAL_ERROR "SMP_INCLUDE_DIR is not set. Name the folder that holds Smp/ISimulator.h:\n"
                      "  -DSMP_INCLUDE_DIR=/path/to/smp/include")
endif()
existing_path(smp_include_dir SMP_INCLUDE_DIR "${SMP_INCLUDE_DIR}")
foreach(header ISimulator.h IDataflowField.h Services/ILinkRegistry.h)
  if(NOT EXISTS "${smp_include_dir}/Smp/${header}")
    message(FATAL_ERROR "SMP_INCLUDE_DIR must be the folder above Smp/, with the headers of "
                        "ECSS-E-ST-40-07C (2020). This file is missing:\n"
                        "  ${smp_include_dir}/Smp/${header}")
  endif()
endforeach()

if(NOT SMP_SIMULATOR_SOURCES AND NOT SMP_SIMULATOR_LIBRARIES)
  message(FATAL_ERROR "SMP_SIMULATOR_SOURCES is not set. Write a file that defines\n"
                      "  Smp::ISimulator* smp_conform_create_simulator()\n"
                      "and name it:\n  -DSMP_SIMULATOR_SOURCES=create_simulator.cpp")
endif()

set(simulator_sources)
foreach(source IN LISTS SMP_SIMULATOR_SOURCES)
  existing_path(source SMP_SIMULATOR_SOURCES "${source}")
  if(source MATCHES "\\.c$")
    enable_language(C)
  endif()
  list(APPEND simulator_sources "${source}")
endforeach()

set(simulator_include_dirs)
foreach(folder IN LISTS SMP_SIMULATOR_INCLUDE_DIRS)
  existing_path(folder SMP_SIMULATOR_INCLUDE_DIRS "${folder}")
  list(APPEND simulator_include_dirs "${folder}")
endforeach()

# Flags and bare names, such as `m`, go to the linker as they are.
set(simulator_libraries)
foreach(library IN LISTS SMP_SIMULATOR_LIBRARIES)
  if(NOT library MATCHES "^-" AND library MATCHES "/|\\.(a|so[.0-9]*)$")
    existing_path(library SMP_SIMULATOR_LIBRARIES "${library}")
  endif()
  list(APPEND simulator_libraries "${library}")
endforeach()

string(REGEX REPLACE "([\\\"?])" "\\\\\\1" escaped_name "${SMP_SIMULATOR_NAME}")
string(REGEX REPLACE "([\\\"?])" "\\\\\\1" escaped_version "${SMP_SIMULATOR_VERSION}")
configure_file(cmake/product.h.in generated/product.h @ONLY)
