#include "nvic.h"
#include "bus.h"
#include <stdint.h>

// A byte for each exception. Espruino uses all of it for pre-emption, and none for sub-priority.
#define IRQ_PRIORITIES 0xe000e400u
#define SYSTICK_PRIORITY 0xe000ed23u
enum { THREAD_PRIORITY = 256 };

static uint64_t raised_irqs;
static bool systick_pending;
static unsigned active;

void nvic_set_irq(unsigned irq, bool raised) {
  uint64_t line = UINT64_C(1) << irq;
  raised_irqs = raised ? raised_irqs | line : raised_irqs & ~line;
}

void nvic_pend_systick(void) { systick_pending = true; }

// The lower, the more urgent.
static unsigned priority_of(unsigned exception) {
  if (exception == NO_EXCEPTION) return THREAD_PRIORITY;
  return bus_read(exception == SYSTICK_EXCEPTION ? SYSTICK_PRIORITY : IRQ_PRIORITIES + exception - FIRST_IRQ_EXCEPTION,
                  1);
}

// Of two with one priority, the lower number wins.
static unsigned most_urgent(void) {
  unsigned chosen = systick_pending ? SYSTICK_EXCEPTION : NO_EXCEPTION;
  for (uint64_t lines = raised_irqs; lines; lines &= lines - 1) {
    unsigned exception = FIRST_IRQ_EXCEPTION + __builtin_ctzll(lines);
    if (priority_of(exception) < priority_of(chosen)) chosen = exception;
  }
  return chosen;
}

bool nvic_any_due(void) { return (systick_pending || raised_irqs) && priority_of(most_urgent()) < priority_of(active); }

unsigned nvic_enter(void) {
  active = most_urgent();
  if (active == SYSTICK_EXCEPTION) systick_pending = false;
  return active;
}

void nvic_return_to(unsigned exception) { active = exception; }

unsigned nvic_active(void) { return active; }
