include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/outerdraw)

install(TARGETS outerdraw_all outerdraw_graph outerdraw_reference outerdraw_checkers outerdraw_properties
        EXPORT outerdraw)
if(NOT OUTERDRAW_FORMATS)
  set(left_out REGEX "/(formats|picture|fuzz)\\.hpp$" EXCLUDE)
endif()
install(DIRECTORY graph/include/ reference/include/ checkers/include/ properties/include/ TYPE INCLUDE ${left_out})
install(EXPORT outerdraw NAMESPACE outerdraw:: FILE targets.cmake DESTINATION ${package_folder})
write_basic_package_version_file(outerdraw-config-version.cmake COMPATIBILITY AnyNewerVersion)
configure_file(cmake/outerdraw-config.cmake.in outerdraw-config.cmake @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/outerdraw-config.cmake ${PROJECT_BINARY_DIR}/outerdraw-config-version.cmake
              cmake/linked.cmake DESTINATION ${package_folder})
install(FILES README.md TYPE DOC)
install(FILES LICENSE TYPE DOC RENAME copyright)
install(DIRECTORY docs examples TYPE DOC USE_SOURCE_PERMISSIONS PATTERN __pycache__ EXCLUDE)
if(OUTERDRAW_COMMAND)
  install(TARGETS outerdraw)
  # `./run package` and `./run build-coq` build it.
  install(PROGRAMS ${PROJECT_BINARY_DIR}/outerdraw-coq TYPE BIN OPTIONAL)
  install(FILES ${PROJECT_BINARY_DIR}/outerdraw.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 OPTIONAL)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The outerdraw maintainers")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "The command, and a C++ library with its CMake package.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Only programs that link the library need these.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libfmt-dev, libgmp-dev, libgraphviz-dev, libpugixml-dev, libsimdjson-dev, libutf8proc-dev, zlib1g-dev")
include(CPack)
