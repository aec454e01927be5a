// Which exceptions are waiting. Each peripheral's own enable bits decide, and the NVIC's masks are ignored.
#pragma once
#include <stdbool.h>

enum { NO_EXCEPTION = 0, SYSTICK_EXCEPTION = 15, FIRST_IRQ_EXCEPTION = 16 };

// An interrupt line stays as it is set, so its handler runs until the peripheral lowers it.
void nvic_set_irq(unsigned irq, bool raised);
void nvic_pend_systick(void);

// Whether a waiting exception is more urgent than what runs now.
bool nvic_any_due(void);

// Makes the most urgent waiting exception the active one, and returns its number.
unsigned nvic_enter(void);
void nvic_return_to(unsigned exception);
unsigned nvic_active(void);
