# The program, the library, its header and a package for find_package(wattwhen).

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/wattwhen)

install(TARGETS wattwhen_cli)
install(TARGETS wattwhen EXPORT wattwhen INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES core/api/engine.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/wattwhen)
install(EXPORT wattwhen NAMESPACE wattwhen:: FILE wattwhen-targets.cmake DESTINATION ${package_folder})

write_basic_package_version_file(wattwhen-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES scripts/cmake/wattwhen-config.cmake ${PROJECT_BINARY_DIR}/wattwhen-config-version.cmake
        DESTINATION ${package_folder})

install(DIRECTORY public/studies public/rules DESTINATION ${CMAKE_INSTALL_DATADIR}/wattwhen)
install(FILES LICENSE docs/credits.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
