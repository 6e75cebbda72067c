# Builds libcl450 from its source archive, where dist/build-c puts this file.
cmake_minimum_required(VERSION 3.16)
file(STRINGS src/translated.inc version REGEX "define LIBRARY_VERSION" LIMIT_COUNT 1)
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version}")
project(cl450 VERSION ${version} DESCRIPTION "The C-Cube CL450 MPEG-1 video decoder" LANGUAGES C)

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
if(NOT WIN32)
  set(system_libraries m pthread)
  set(private_libraries "-lm -lpthread")
endif()

add_library(cl450_objects OBJECT src/cl450.c)
target_include_directories(cl450_objects PRIVATE include)
set_target_properties(cl450_objects PROPERTIES
  C_STANDARD 11 C_EXTENSIONS OFF POSITION_INDEPENDENT_CODE ON)
if(EMSCRIPTEN)
  target_compile_options(cl450_objects PRIVATE -msimd128)
endif()

add_library(cl450 SHARED $<TARGET_OBJECTS:cl450_objects>)
add_library(cl450_static STATIC $<TARGET_OBJECTS:cl450_objects>)
set_target_properties(cl450 PROPERTIES
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR} WINDOWS_EXPORT_ALL_SYMBOLS ON)
if(NOT MSVC) # whose import library has that name
  set_target_properties(cl450_static PROPERTIES OUTPUT_NAME cl450)
endif()
foreach(library cl450 cl450_static)
  add_library(cl450::${library} ALIAS ${library})
  target_link_libraries(${library} PRIVATE ${system_libraries})
  target_include_directories(${library} INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
endforeach()

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/cl450)
install(TARGETS cl450 cl450_static EXPORT cl450)
install(FILES include/cl450.h TYPE INCLUDE)
install(FILES LICENSE NOTICE TYPE DOC)
install(EXPORT cl450 NAMESPACE cl450:: FILE cl450-config.cmake DESTINATION ${package_folder})
write_basic_package_version_file(cl450-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/cl450-config-version.cmake DESTINATION ${package_folder})

# Its paths start from where it lies, so they hold for any --prefix.
file(RELATIVE_PATH include_from_lib ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cl450.pc.in cl450.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/cl450.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
