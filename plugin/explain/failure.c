#include "explain/failure.h"

#include "explain/site.h"
#include "host/source.h"

#include <string.h>

const char *check_kind_name(ir_check_kind kind)
{
    static const char *const names[] = {
        [IR_CHECK_OVERFLOW] = "overflow",
        [IR_CHECK_TRAPV] = "overflow",
        [IR_CHECK_OVERFLOW_FLAG] = "builtin-overflow",
        [IR_CHECK_BOUNDS] = "bounds",
        [IR_CHECK_NULL] = "null-or-alignment",
        [IR_CHECK_POINTER] = "pointer-overflow",
        [IR_CHECK_OBJECT_SIZE] = "object-size",
        [IR_CHECK_FORTIFY] = "fortify",
    };
    return names[kind];
}

/* A name that ends in an asterisk is a prefix. The first match counts. */
static const failure failures[] = {
    {"__ubsan_handle_shift_out_of_bounds*", "shift", false},
    {"__ubsan_handle_divrem_overflow*", "division", false},
    {"__ubsan_handle_out_of_bounds*", "bounds", false},
    {"__ubsan_handle_*", "ubsan", false},
    {"__assert_fail", "assert", false},
    {"__assert_rtn", "assert", false},
    {"__assert_func", "assert", false},
    {"_ZSt21__glibcxx_assert_fail*", "library-assert", false},
    {"_ZSt20__replacement_assert*", "library-assert", false},
    {"_ZSt24__throw_out_of_range_fmt*", "at", false},
    {"_ZSt20__throw_out_of_range*", "at", false},
    {"_gfortran_runtime_error*", "fortran", false},
    {"__chk_fail", "fortify", true},
    {"__builtin_trap", "trap", true},
    {"abort", "abort", true},
};

/* RVRP_REQUIRE traps in a function of its own, which is always inlined. */
static const failure *trap_of(ir_stmt call, const failure *plain)
{
    static const failure required = {"rvrp_require_failed_", "require", false};
    const char *around = ir_inlined_from(call);
    return around && !strcmp(around, required.callee) ? &required : plain;
}

const failure *failure_of(ir_stmt call)
{
    const char *callee = call ? ir_callee(call) : NULL;
    for (unsigned i = 0;
         callee && (*callee == '_' || *callee == 'a') && i < sizeof failures / sizeof *failures; i++) {
        size_t length = strcspn(failures[i].callee, "*");
        if (!strncmp(callee, failures[i].callee, length) && (failures[i].callee[length] || !callee[length]))
            return strcmp(failures[i].kind, "trap") ? &failures[i] : trap_of(call, &failures[i]);
    }
    return NULL;
}

bool has_checks(const session *s, ir_function *fn)
{
    ir_check check;
    for (ir_block b = NULL; (b = ir_next_block(fn, b));)
        for (ir_stmt stmt = NULL; (stmt = ir_next_stmt(b, stmt));)
            if (ir_check_of(fn, stmt, &check) || failure_of(stmt) || is_split_failure(s, stmt))
                return true;
    return false;
}

branch_check branch_check_of(pass *p, const ir_branch *branch)
{
    FOR_EACH_TRUTH (is_true, true) {
        const failure *fails =
            failure_of(ir_first_call(ir_edge_of(is_true ? branch->if_true : branch->if_false).to));
        if (fails)
            return (branch_check){fails->kind, is_true};
    }
    return (branch_check){0};
}
