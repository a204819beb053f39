cmake_minimum_required(VERSION 3.20)
project(six_phase_firmware C)

# The header is made in the build folder, and made again when this rule or the command changes.
find_program(VSD vsd REQUIRED)
add_custom_command(
  OUTPUT six.h
  COMMAND ${VSD} c --name six --phases 6 --asymmetric --frame-speeds 1,-1 --modulation --neutral per-set
          --max-open-phases 1 --output six.h
  DEPENDS ${VSD}
  VERBATIM)

add_library(current_loop STATIC current_loop.c open_phase.c six.h)
target_include_directories(current_loop PUBLIC ${CMAKE_CURRENT_SOURCE_DIR} PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_compile_options(current_loop PRIVATE -O2 -Wall -Wextra -Wconversion -Wdouble-promotion -Werror)

# qemu's MPS2 board with a simulated machine. Your own board's code takes its place.
add_executable(firmware.elf emulator/startup.c emulator/machine.c)
target_link_libraries(firmware.elf PRIVATE current_loop m)
target_link_options(firmware.elf PRIVATE --specs=rdimon.specs LINKER:--section-start=.vectors=0)

add_custom_target(run
  COMMAND qemu-system-arm -machine mps2-an386 -display none -semihosting -kernel $<TARGET_FILE:firmware.elf>
  VERBATIM)
