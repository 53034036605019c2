/* Keeps R from jumping over Rust's frames. R leaves a function by longjmp() on an error or an
   interrupt, which would skip the destructors of those frames. See runtime/protect.rs. */

#include "edgewise.h"
#include <setjmp.h>

/* On macOS, setjmp() saves the signal mask, which takes a system call. */
#ifdef _WIN32
#define sigjmp_buf jmp_buf
#define sigsetjmp(buffer, save_mask) setjmp(buffer)
#define siglongjmp longjmp
#endif

LibExtern Rboolean R_interrupts_suspended;

static SEXP continuation;

void edgewise_prepare_protection(void) {
  continuation = R_MakeUnwindCont();
  R_PreserveObject(continuation);
}

/* Sets whether R puts off acting on Ctrl-C, and tells whether it did before. */
int edgewise_suspend(int suspended) {
  int was_suspended = R_interrupts_suspended;
  R_interrupts_suspended = suspended ? TRUE : FALSE;
  return was_suspended;
}

static void abandon_jump(void *landing, Rboolean has_jumped) {
  if (has_jumped) siglongjmp(*(sigjmp_buf *) landing, 1);
}

/* Runs `body`, and tells whether it returned. A jump out of it ends here. */
int edgewise_protect(SEXP (*body)(void *), void *data) {
  sigjmp_buf landing;
  if (sigsetjmp(landing, 0)) return 0;
  R_UnwindProtect(body, data, abandon_jump, &landing, continuation);
  return 1;
}

static SEXP ignore_error(SEXP condition, void *data) {
  return R_NilValue;
}

/* Runs `body` with a handler that hides R's errors from the user's handlers and the console. */
void edgewise_hide_errors(SEXP (*body)(void *), void *data) {
  R_tryCatchError(body, data, ignore_error, NULL);
}

struct evaluation {
  SEXP call, watcher, holder;
  int checks_interrupt, has_finished;
};

static SEXP evaluate(void *data) {
  struct evaluation *evaluation = data;
  SET_VECTOR_ELT(evaluation->holder, 0, Rf_eval(evaluation->call, evaluation->watcher));
  if (evaluation->checks_interrupt) {
    edgewise_suspend(0);
    R_CheckUserInterrupt();
    edgewise_suspend(1);
  }
  evaluation->has_finished = 1;
  return R_NilValue;
}

/* An error, such as that of setTimeLimit(), is raised again once the bridge has returned. */
static SEXP keep_cause(SEXP condition, void *data) {
  struct evaluation *evaluation = data;
  Rf_defineVar(Rf_install("cause"), condition, evaluation->watcher);
  return R_NilValue;
}

static void try_to_evaluate(void *data) {
  SEXP classes = PROTECT(Rf_allocVector(STRSXP, 2));
  SET_STRING_ELT(classes, 0, Rf_mkChar("error"));
  SET_STRING_ELT(classes, 1, Rf_mkChar("interrupt"));
  R_tryCatch(evaluate, data, classes, keep_cause, data, NULL, NULL);
  UNPROTECT(1);
}

/* Evaluates `call` in the environment `watcher`, puts its value in the list `holder`, and tells
   whether that went well. It never jumps. */
int edgewise_evaluate(SEXP call, SEXP watcher, SEXP holder, int checks_interrupt) {
  struct evaluation evaluation = {call, watcher, holder, checks_interrupt, 0};
  R_ToplevelExec(try_to_evaluate, &evaluation);
  edgewise_suspend(1);
  return evaluation.has_finished;
}
