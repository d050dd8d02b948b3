// AOCL_FORWARD(dgemm_) defines dgemm_ as one jump to aocl_private_dgemm_, in the core library. It
// touches no argument and leaves no frame, so it serves any signature, and exceptions pass.
//
// An indirect function would save the jump, but the loader may call its resolver before it has
// relocated a preloaded library.
#pragma once

#if defined(__CET__)
#define AOCL_LANDING_PAD "endbr64\n"
#elif defined(__ARM_FEATURE_BTI_DEFAULT)
#define AOCL_LANDING_PAD "bti c\n"
#else
#define AOCL_LANDING_PAD ""
#endif

#ifdef __x86_64__
#define AOCL_JUMP_TO(symbol) "jmp *" symbol "@GOTPCREL(%rip)\n"
#else
#define AOCL_JUMP_TO(symbol) "b " symbol "\n"
#endif

// clang-format off
#define AOCL_FORWARD(name)                  \
  asm(".pushsection .text\n"                \
      ".p2align 4\n"                        \
      ".globl " #name "\n"                  \
      ".type " #name ", %function\n"        \
      #name ":\n"                           \
      AOCL_LANDING_PAD                      \
      AOCL_JUMP_TO("aocl_private_" #name)   \
      ".size " #name ", . - " #name "\n"    \
      ".popsection")
// clang-format on
