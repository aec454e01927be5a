#include "cpu.h"
#include "bus.h"
#include "chip.h"
#include "host.h"
#include "memory.h"
#include "nvic.h"
#include "thumb.h"
#include "timeline.h"
#include <math.h>
#include <unicorn/unicorn.h>

enum { INITIAL_STACK_VECTOR, RESET_VECTOR };
enum { THUMB_BIT = 1, WFI_OPCODE = 0xbf30, EXCEPTION_ENTRY_AND_RETURN_CYCLES = 24, STACK_ALIGNMENT = 8 };
enum { SYSTEM_MEMORY_BASE = 0x1fff0000, SYSTEM_MEMORY_SIZE = 0x10000 }; // holds the serial number
// Handlers have their stack in this page, and return to a WFI at its start, which ends their run.
enum { HANDLER_PAGE = 0x30000000, HANDLER_PAGE_SIZE = 0x1000 };
#define UNREACHED_ADDRESS 0xfffffff0u

// Left alone, Espruino 2v29 can let its wake-up timer fire just before its WFI, and oversleep by a whole SysTick.
static const double LONGEST_SLEEP_SECONDS = 0.001;

// What is known of the basic block that starts at each halfword of flash.
typedef struct {
  uint16_t bytes;
  uint16_t instructions : 15;
  uint16_t starts_inside_it_block : 1;
} Block;

static uc_engine *engine;
static const uint32_t *vectors;
static double cycles_each;
static uint64_t instructions;
static Block blocks[FLASH_SIZE / sizeof(uint16_t)];

static struct {
  uint32_t address;
  uint32_t instruction; // the one that is running, if timing is exact; else 0
  double start, end;
} running;
static bool stopped_for_interrupt;

static void check(uc_err error) {
  if (error) fail("%s, in the block at 0x%08x", uc_strerror(error), running.address);
}

static uint32_t get_register(int id) {
  uint32_t value = 0;
  check(uc_reg_read(engine, id, &value));
  return value;
}

static void set_register(int id, uint32_t value) { check(uc_reg_write(engine, id, &value)); }

static bool can_take_interrupt(void) { return nvic_any_due() && !get_register(UC_ARM_REG_PRIMASK); }

static Block *block_at(uint32_t address) { return &blocks[address % FLASH_SIZE / sizeof(uint16_t)]; }

static unsigned count_instructions(uint32_t address, uint32_t bytes) {
  if (address >= SRAM_BASE) return thumb_scan(address, address + bytes).instructions;
  Block *block = block_at(address);
  if (block->bytes != bytes) {
    Stretch stretch = thumb_scan(address, address + bytes);
    block->bytes = bytes;
    block->instructions = stretch.instructions;
    if (stretch.ends_inside_it_block) block_at(address + bytes)->starts_inside_it_block = true;
  }
  return block->instructions;
}

static void on_block(uc_engine *uc, uint64_t address, uint32_t bytes, void *unused) {
  (void)unused;
  if (address >= HANDLER_PAGE) return;
  running.address = address;
  timeline_advance_to(running.end);
  // Unicorn cannot resume in the middle of an IT block.
  if (can_take_interrupt() && !block_at(address)->starts_inside_it_block) {
    stopped_for_interrupt = true;
    uc_emu_stop(uc);
    return;
  }
  unsigned count = count_instructions(address, bytes);
  instructions += count;
  running.start = timeline_now();
  running.end = running.start + count * cycles_each;
}

static void on_instruction(uc_engine *uc, uint64_t address, uint32_t bytes, void *unused) {
  (void)uc, (void)bytes, (void)unused;
  running.instruction = address;
}

static double time_of_access(void) {
  if (!running.instruction) return running.end;
  return running.start + thumb_scan(running.address, running.instruction).instructions * cycles_each;
}

static uint64_t on_read(uc_engine *uc, uint64_t offset, unsigned bytes, void *window) {
  (void)uc;
  timeline_advance_to(time_of_access());
  return bus_read(((const Window *)window)->base + offset, bytes);
}

static void on_write(uc_engine *uc, uint64_t offset, unsigned bytes, uint64_t value, void *window) {
  (void)uc;
  timeline_advance_to(time_of_access());
  bus_write(((const Window *)window)->base + offset, bytes, value);
}

static void map_memory(uint32_t sram_size) {
  const uint16_t wfi = WFI_OPCODE;
  check(uc_mem_map_ptr(engine, 0, FLASH_SIZE, UC_PROT_ALL, flash_memory));
  check(uc_mem_map_ptr(engine, FLASH_BASE, FLASH_SIZE, UC_PROT_ALL, flash_memory));
  check(uc_mem_map_ptr(engine, SRAM_BASE, sram_size, UC_PROT_ALL, sram_memory));
  check(uc_mem_map_ptr(engine, MAILBOX_BASE, MAILBOX_SIZE, UC_PROT_READ, mailbox_memory));
  check(uc_mem_map(engine, SYSTEM_MEMORY_BASE, SYSTEM_MEMORY_SIZE, UC_PROT_READ));
  check(uc_mem_map(engine, HANDLER_PAGE, HANDLER_PAGE_SIZE, UC_PROT_ALL));
  check(uc_mem_write(engine, HANDLER_PAGE, &wfi, sizeof wfi));
  for (const Window *window = bus_windows; window < bus_windows + BUS_WINDOW_COUNT; window++)
    check(uc_mmio_map(engine, window->base, window->size, on_read, (void *)window, on_write, (void *)window));
}

void cpu_open(const Firmware *firmware, double cycles_per_instruction, bool exact) {
  const uint64_t everywhere_from = 1, everywhere_to = 0;
  uc_hook hook;
  cycles_each = cycles_per_instruction;
  vectors = memory_at(firmware->vector_table);
  check(uc_open(UC_ARCH_ARM, UC_MODE_THUMB, &engine)); // UC_MODE_MCLASS would force a Cortex-M33
  check(uc_ctl_set_cpu_model(engine, by_family(UC_CPU_ARM_CORTEX_M3, UC_CPU_ARM_CORTEX_M4)));
  map_memory(firmware->stack_top - SRAM_BASE);
  check(uc_hook_add(engine, &hook, UC_HOOK_BLOCK, on_block, NULL, everywhere_from, everywhere_to));
  if (exact) check(uc_hook_add(engine, &hook, UC_HOOK_CODE, on_instruction, NULL, everywhere_from, everywhere_to));
}

// Runs until an interrupt is due or the core meets a WFI, and returns where to go on.
static uint32_t execute(uint32_t address) {
  stopped_for_interrupt = false;
  check(uc_emu_start(engine, address | THUMB_BIT, UNREACHED_ADDRESS, 0, 0));
  timeline_advance_to(running.end);
  return stopped_for_interrupt ? running.address : get_register(UC_ARM_REG_PC);
}

static void sleep_until_interrupt(void) {
  double wake = timeline_now() + LONGEST_SLEEP_SECONDS * chip.hertz;
  while (!nvic_any_due() && timeline_now() < wake) timeline_advance_to(fmin(timeline_next_due(), wake));
}

// Runs one handler to its end. A more urgent one may break into it, and goes further down the same stack.
static void take_interrupt(void) {
  uc_context *interrupted;
  check(uc_context_alloc(engine, &interrupted));
  check(uc_context_save(engine, interrupted));
  unsigned outer = nvic_active();
  uint32_t stack = outer == NO_EXCEPTION ? HANDLER_PAGE + HANDLER_PAGE_SIZE : get_register(UC_ARM_REG_SP);
  set_register(UC_ARM_REG_SP, stack - stack % STACK_ALIGNMENT);
  set_register(UC_ARM_REG_LR, HANDLER_PAGE | THUMB_BIT);
  uint32_t address = vectors[nvic_enter()];
  timeline_advance_to(timeline_now() + EXCEPTION_ENTRY_AND_RETURN_CYCLES);
  for (address = execute(address); stopped_for_interrupt; address = execute(address))
    while (can_take_interrupt()) take_interrupt();
  nvic_return_to(outer);
  check(uc_context_restore(engine, interrupted));
  check(uc_context_free(interrupted));
}

void cpu_run(void) {
  set_register(UC_ARM_REG_SP, vectors[INITIAL_STACK_VECTOR]);
  for (uint32_t address = vectors[RESET_VECTOR];;) {
    address = execute(address);
    if (!stopped_for_interrupt) sleep_until_interrupt();
    while (can_take_interrupt()) take_interrupt();
  }
}

uint64_t cpu_instructions(void) { return instructions; }

uint32_t cpu_stack_pointer(void) { return get_register(UC_ARM_REG_SP); }
