// The Cortex-M4: Unicorn runs its instructions, and this counts their time and takes its interrupts.
//
// An instruction takes 1.5 cycles, interrupts do not nest, and time asleep is skipped.
#include "chip.h"
#include <stdlib.h>
#include <string.h>

/** A handler returns to this address, where Unicorn is told to stop. */
#define HANDLER_RETURN 0x1FFF0100
#define FRAME_BYTES 0x68
#define ENTRY_CYCLES 12
#define IN_IT_BLOCK 0x0600FC00

enum { SYSTICK_CONTROL = 0x10, SYSTICK_RELOAD = 0x14, SYSTICK_VALUE = 0x18, SET_ENABLE = 0x100 };
enum { CLEAR_ENABLE = 0x180, INTERRUPT_STATE = 0xD04, RESET_CONTROL = 0xD0C };
enum { SYSTICK_EXCEPTION = 15, FIRST_IRQ = 16, USART2_IRQ = 38, TIM5_IRQ = 50 };

static u32 readCpu(Chip *chip, int name) {
  u32 value;
  uc_reg_read(chip->engine, name, &value);
  return value;
}

static void writeCpu(Chip *chip, int name, u32 value) { uc_reg_write(chip->engine, name, &value); }

static u32 tickPeriod(Core *core) { return core->system[SYSTICK_RELOAD / 4] + 1; }

static uint64_t readSystem(uc_engine *engine, uint64_t offset, unsigned size, void *data) {
  Chip *chip = data;
  Core *core = &chip->core;
  // Interrupts are taken only between blocks. A real core takes this one at once, so nothing sees the count reload before it.
  if (offset == SYSTICK_VALUE && core->tickDue <= chip->now) return 0;
  if (offset == SYSTICK_VALUE) return tickPeriod(core) - 1 - (chip->now - core->tickStart) % tickPeriod(core);
  return offset == INTERRUPT_STATE ? (u32)core->exception : core->system[offset / 4];
}

static void writeSystem(uc_engine *engine, uint64_t offset, unsigned size, uint64_t value, void *data) {
  Chip *chip = data;
  Core *core = &chip->core;
  if (size < 4) return; // Only priorities are written by the byte.
  core->system[offset / 4] = value;
  chip->nextEvent = 0;
  if (offset - SET_ENABLE < sizeof core->enabled) core->enabled[(offset - SET_ENABLE) / 4] |= value;
  if (offset - CLEAR_ENABLE < sizeof core->enabled) core->enabled[(offset - CLEAR_ENABLE) / 4] &= ~value;
  if (offset == RESET_CONTROL && value & 4) core->wantsReset = true;
  if (offset == SYSTICK_CONTROL || offset == SYSTICK_VALUE) {
    core->tickStart = chip->now;
    core->tickDue = (core->system[SYSTICK_CONTROL / 4] & 3) == 3 ? chip->now + tickPeriod(core) : NEVER;
  }
}

static bool isEnabled(Chip *chip, int irq) { return chip->core.enabled[irq / 32] >> irq % 32 & 1; }

/** The most urgent exception that is waiting, or 0. */
static int pendingException(Chip *chip) {
  if (chip->core.isTickPending) return SYSTICK_EXCEPTION;
  if (isEnabled(chip, USART2_IRQ) && usartInterrupts(chip)) return FIRST_IRQ + USART2_IRQ;
  int pinIrq = pinsInterrupt(chip);
  if (pinIrq && isEnabled(chip, pinIrq)) return FIRST_IRQ + pinIrq;
  return isEnabled(chip, TIM5_IRQ) && timerInterrupts(chip) ? FIRST_IRQ + TIM5_IRQ : 0;
}

/** Brings every part up to the present, and notes when one next has something to do. */
static void advanceParts(Chip *chip) {
  Core *core = &chip->core;
  for (; core->tickDue <= chip->now; core->tickDue += tickPeriod(core)) core->isTickPending = true;
  Time partsDue = earlier(timersAdvance(chip), usartAdvance(chip));
  chip->nextEvent = earlier(earlier(core->tickDue, chip->runUntil), partsDue);
}

static bool takesInterrupts(Chip *chip) {
  return !chip->core.exception && !(readCpu(chip, UC_ARM_REG_PRIMASK) & 1);
}

static bool mustStop(Chip *chip) {
  advanceParts(chip);
  bool isDue = chip->core.wantsReset || chip->now >= chip->runUntil;
  if (!isDue && (chip->core.exception || !pendingException(chip))) return false;
  chip->nextEvent = 0;
  // Unicorn cannot stop inside an IT block.
  return (isDue || takesInterrupts(chip)) && !(readCpu(chip, UC_ARM_REG_XPSR) & IN_IT_BLOCK);
}

static u32 countInstructions(const u8 *code, u32 bytes) {
  u32 count = 0;
  for (u32 at = 0; at < bytes; count++) at += code[at + 1] >= 0xE8 ? 4 : 2;
  return count;
}

static u32 blockLength(Chip *chip, u32 address, u32 bytes) {
  if (address - RAM_BASE < RAM_BYTES) return countInstructions(chip->ram + (address - RAM_BASE), bytes);
  u32 offset = address % FLASH_BYTES;
  uint16_t *known = &chip->blockLengths[offset / 2];
  return *known ? *known : (*known = countInstructions(chip->flash + offset, bytes));
}

static void enterBlock(uc_engine *engine, uint64_t address, u32 bytes, void *data) {
  Chip *chip = data;
  if (chip->now >= chip->nextEvent && (chip->core.isStopping || mustStop(chip))) {
    chip->core.isStopping = true;
    uc_emu_stop(engine);
    return;
  }
  u32 count = blockLength(chip, address, bytes);
  chip->instructions += count;
  chip->halfCycles += 3 * count;
  chip->now += chip->halfCycles / 2;
  chip->halfCycles %= 2;
}

static void enterHandler(Chip *chip, int exception) {
  Core *core = &chip->core;
  uc_context_save(chip->engine, chip->interrupted);
  core->interruptedPc = core->pc;
  core->exception = exception;
  if (exception == SYSTICK_EXCEPTION) core->isTickPending = false;
  writeCpu(chip, UC_ARM_REG_SP, (readCpu(chip, UC_ARM_REG_SP) - FRAME_BYTES) & ~7);
  writeCpu(chip, UC_ARM_REG_LR, HANDLER_RETURN | 1);
  core->pc = ((u32 *)chip->flash)[exception];
  chip->now += ENTRY_CYCLES;
}

static void leaveHandler(Chip *chip) {
  uc_context_restore(chip->engine, chip->interrupted);
  chip->core.pc = chip->core.interruptedPc;
  chip->core.exception = 0;
  chip->now += ENTRY_CYCLES;
}

void coreReset(Chip *chip) {
  uc_context_restore(chip->engine, chip->fresh);
  chip->core = (Core){.tickDue = NEVER, .pc = ((u32 *)chip->flash)[1]};
  writeCpu(chip, UC_ARM_REG_SP, ((u32 *)chip->flash)[0]);
  peripheralsReset(chip);
}

/** Runs until `runUntil`, which the host may bring forward meanwhile. */
uc_err coreRun(Chip *chip) {
  Core *core = &chip->core;
  while (chip->isPowered && chip->now < chip->runUntil) {
    advanceParts(chip);
    if (core->wantsReset) coreReset(chip);
    int exception = pendingException(chip);
    if (core->isAsleep && !exception) {
      chip->now = chip->nextEvent;
      continue;
    }
    if (core->isAsleep) tell(chip, NEWS_WAKE, 0, 0);
    if (exception && takesInterrupts(chip)) enterHandler(chip, exception);
    core->isAsleep = core->isStopping = false;
    chip->nextEvent = 0;
    uc_err error = uc_emu_start(chip->engine, core->pc | 1, HANDLER_RETURN, 0, 0);
    core->pc = readCpu(chip, UC_ARM_REG_PC);
    if (error) return error;
    if (core->pc == HANDLER_RETURN) leaveHandler(chip);
    // Nothing else but a WFI instruction makes Unicorn stop.
    else if ((core->isAsleep = !core->isStopping)) tell(chip, NEWS_SLEEP, 0, 0);
  }
  if (!chip->isPowered && chip->now < chip->runUntil) chip->now = chip->runUntil;
  return UC_ERR_OK;
}

uc_err coreOpen(Chip *chip) {
  uc_err error = uc_open(UC_ARCH_ARM, UC_MODE_THUMB | UC_MODE_MCLASS, &chip->engine);
  if (error) return error;
  uc_engine *engine = chip->engine;
  uc_ctl_set_cpu_model(engine, UC_CPU_ARM_CORTEX_M4);
  chip->flash = memset(aligned_alloc(4096, FLASH_BYTES), 0xFF, FLASH_BYTES);
  chip->ram = memset(aligned_alloc(4096, RAM_BYTES), 0, RAM_BYTES);
  uc_mem_map_ptr(engine, FLASH_BASE, FLASH_BYTES, UC_PROT_ALL, chip->flash);
  uc_mem_map_ptr(engine, 0, FLASH_BYTES, UC_PROT_READ | UC_PROT_EXEC, chip->flash);
  uc_mem_map_ptr(engine, RAM_BASE, RAM_BYTES, UC_PROT_ALL, chip->ram);
  uc_mem_map(engine, 0x1FFF0000, 0x10000, UC_PROT_ALL);                 // the serial number
  uc_mem_map(engine, 0xE0042000, 0x1000, UC_PROT_READ | UC_PROT_WRITE); // the debug unit
  uc_mmio_map(engine, 0xE000E000, sizeof chip->core.system, readSystem, chip, writeSystem, chip);
  peripheralsMap(chip);
  uc_hook hook;
  uc_hook_add(engine, &hook, UC_HOOK_BLOCK, enterBlock, chip, 1, 0);
  uc_context_alloc(engine, &chip->interrupted);
  uc_context_alloc(engine, &chip->fresh);
  return uc_context_save(engine, chip->fresh);
}

void coreClose(Chip *chip) {
  uc_context_free(chip->interrupted);
  uc_context_free(chip->fresh);
  uc_close(chip->engine);
  free(chip->flash);
  free(chip->ram);
}
