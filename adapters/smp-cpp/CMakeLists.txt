# Builds the library that `smp-conform --target` loads: the bridge, joined to your simulator.
# Set the variables below with -D. Relative paths start at the folder of this file.
cmake_minimum_required(VERSION 3.16)
project(smp_conform_bridge LANGUAGES CXX)

set(SMP_INCLUDE_DIR "" CACHE STRING "The folder that holds Smp/ISimulator.h (2020 edition)")
set(SMP_SIMULATOR_SOURCES "" CACHE STRING "Your sources; one defines smp_conform_create_simulator")
set(SMP_SIMULATOR_INCLUDE_DIRS "" CACHE STRING "The include folders that your sources need")
set(SMP_SIMULATOR_LIBRARIES "" CACHE STRING "The libraries of your simulator")
set(SMP_SIMULATOR_NAME "SMP simulator" CACHE STRING "The product's name in reports")
set(SMP_SIMULATOR_VERSION "unknown" CACHE STRING "The product's version in reports")
set(SMP_BRIDGE_NAME "smp_bridge" CACHE STRING "The library is named lib<this>.so")
option(SMP_BRIDGE_WERROR "Treat warnings in the bridge's own sources as errors" ON)

include(cmake/settings.cmake)

find_package(Threads REQUIRED)

# Glob, so that a newer `smp-conform adapter` can add files.
file(GLOB_RECURSE bridge_sources CONFIGURE_DEPENDS src/*.cpp)
add_library(bridge_objects OBJECT ${bridge_sources})
target_include_directories(bridge_objects PRIVATE . src "${PROJECT_BINARY_DIR}/generated")
target_compile_options(bridge_objects PRIVATE -Wall -Wextra $<$<BOOL:${SMP_BRIDGE_WERROR}>:-Werror>)
# Parsing the SMP headers is most of the work, and a unity build does it once.
set_target_properties(bridge_objects PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

add_library(bridge SHARED $<TARGET_OBJECTS:bridge_objects> ${simulator_sources})
set_target_properties(bridge PROPERTIES OUTPUT_NAME "${SMP_BRIDGE_NAME}")
# With the declaration in force, the function links whether or not its definition says extern "C".
target_compile_options(bridge PRIVATE
  "$<$<COMPILE_LANGUAGE:CXX>:-include${PROJECT_SOURCE_DIR}/src/create_simulator.h>")
target_link_libraries(bridge PRIVATE ${simulator_libraries} Threads::Threads ${CMAKE_DL_LIBS})
# A missing function is an error now, not when the suite loads the library. Libraries that only
# register themselves are kept. DT_RPATH, unlike DT_RUNPATH, also serves the simulator's own dlopen.
target_link_options(bridge PRIVATE "LINKER:--no-undefined,--no-as-needed,--disable-new-dtags")

# Symbols keep their default visibility: dynamic_cast and catch need shared type information.
foreach(target bridge_objects bridge)
  target_compile_features(${target} PRIVATE cxx_std_17)
  target_include_directories(${target} SYSTEM PRIVATE
    "${smp_include_dir}" ${simulator_include_dirs})
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
endforeach()
