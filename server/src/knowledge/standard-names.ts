/**
 * The names that each standard header declares. Those before the `|` can hardly mean anything else; those after it
 * are everyday words, which code also uses for its own functions.
 */
type Names = Readonly<Record<string, string>>;

const widths = (pattern: string): string => [8, 16, 32, 64].map((bits) => pattern.replaceAll("#", `${bits}`)).join(" ");

/** They stand in `std`. */
export const cppNames: Names = {
  algorithm: `| adjacent_find all_of any_of binary_search clamp copy copy_backward copy_if copy_n count count_if equal
    equal_range fill fill_n find find_end find_first_of find_if find_if_not for_each for_each_n generate generate_n
    includes inplace_merge is_heap is_heap_until is_partitioned is_permutation is_sorted is_sorted_until iter_swap
    lexicographical_compare lower_bound make_heap max max_element merge min min_element minmax minmax_element mismatch
    move_backward next_permutation none_of nth_element partial_sort partial_sort_copy partition partition_copy
    partition_point pop_heap prev_permutation push_heap random_shuffle remove remove_copy remove_copy_if remove_if
    replace replace_copy replace_copy_if replace_if reverse reverse_copy rotate rotate_copy sample search search_n
    set_difference set_intersection set_symmetric_difference set_union shuffle sort sort_heap stable_partition
    stable_sort swap_ranges transform unique unique_copy upper_bound`,
  any: "any any_cast bad_any_cast make_any",
  array: "array to_array",
  atomic: `atomic atomic_bool atomic_char atomic_flag atomic_int atomic_llong atomic_long atomic_ref atomic_size_t
    atomic_uint atomic_ullong atomic_ulong ${widths("atomic_int#_t atomic_uint#_t")} atomic_signal_fence
    atomic_thread_fence memory_order memory_order_acq_rel memory_order_acquire memory_order_consume
    memory_order_relaxed memory_order_release memory_order_seq_cst`,
  bit: "bit_cast bit_ceil bit_floor countl_one countl_zero countr_one countr_zero | bit_width endian popcount rotl rotr",
  bitset: "bitset",
  charconv: "chars_format from_chars from_chars_result to_chars to_chars_result",
  chrono: "chrono",
  complex: "complex",
  condition_variable: "condition_variable condition_variable_any cv_status",
  deque: "deque",
  exception: `bad_exception current_exception exception exception_ptr make_exception_ptr nested_exception
    rethrow_exception rethrow_if_nested set_terminate throw_with_nested uncaught_exception uncaught_exceptions
    | terminate`,
  filesystem: "filesystem",
  format: "format_error format_string format_to formatter make_format_args vformat | format",
  forward_list: "forward_list",
  fstream: `basic_filebuf basic_fstream basic_ifstream basic_ofstream filebuf fstream ifstream ofstream wfilebuf
    wfstream wifstream wofstream`,
  functional: `bad_function_call binary_function bind1st bind2nd bind_front bit_and bit_or bit_xor divides equal_to
    function greater greater_equal hash less less_equal logical_and logical_not logical_or mem_fn mem_fun mem_fun_ref
    minus modulus multiplies negate not1 not2 not_equal_to not_fn placeholders plus ptr_fun reference_wrapper
    unary_function | bind cref invoke ref`,
  future: "future future_error future_status packaged_task promise shared_future | async launch",
  initializer_list: "initializer_list",
  iomanip: "get_time put_time resetiosflags setbase setfill setiosflags setprecision setw | quoted",
  ios: `basic_ios boolalpha ios ios_base noboolalpha noshowbase noskipws nouppercase showbase showpoint showpos skipws
    streamoff streampos streamsize | dec fixed hex left oct right scientific uppercase`,
  iosfwd: "",
  iostream: "cerr cin clog cout wcerr wcin wclog wcout",
  istream: "basic_iostream basic_istream iostream istream wiostream wistream | ws",
  iterator: `back_insert_iterator back_inserter bidirectional_iterator_tag forward_iterator_tag front_inserter
    input_iterator_tag insert_iterator istream_iterator istreambuf_iterator iterator_traits make_move_iterator
    make_reverse_iterator move_iterator ostream_iterator ostreambuf_iterator output_iterator_tag
    random_access_iterator_tag | advance begin cbegin cend data distance empty end inserter iterator next prev rbegin
    rend reverse_iterator size`,
  limits: "float_denorm_style float_round_style numeric_limits",
  list: "list",
  locale: "codecvt ctype has_facet locale numpunct use_facet wstring_convert",
  map: "map multimap",
  memory: `addressof allocate_shared allocator allocator_arg allocator_arg_t allocator_traits auto_ptr bad_weak_ptr
    const_pointer_cast construct_at default_delete destroy_at dynamic_pointer_cast enable_shared_from_this make_shared
    make_unique owner_less pointer_traits reinterpret_pointer_cast shared_ptr static_pointer_cast uninitialized_copy
    uninitialized_copy_n uninitialized_fill uninitialized_fill_n uninitialized_move unique_ptr uses_allocator weak_ptr
    | align destroy`,
  mutex: `adopt_lock call_once defer_lock lock_guard mutex once_flag recursive_mutex recursive_timed_mutex scoped_lock
    timed_mutex try_to_lock unique_lock | lock try_lock`,
  new: "align_val_t bad_alloc bad_array_new_length launder new_handler nothrow nothrow_t set_new_handler",
  numeric: `adjacent_difference exclusive_scan inclusive_scan inner_product partial_sum transform_reduce
    | accumulate gcd iota lcm midpoint reduce`,
  optional: "bad_optional_access make_optional nullopt nullopt_t optional",
  ostream: "basic_ostream endl ostream wostream | ends flush",
  queue: "priority_queue queue",
  random: `bernoulli_distribution binomial_distribution default_random_engine discrete_distribution
    exponential_distribution minstd_rand mt19937 mt19937_64 normal_distribution poisson_distribution random_device
    seed_seq uniform_int_distribution uniform_real_distribution`,
  ratio: "ratio | kilo mega micro milli nano",
  regex: `basic_regex cmatch match_results regex regex_constants regex_error regex_match regex_replace regex_search
    smatch sregex_iterator sregex_token_iterator wregex wsmatch`,
  set: "multiset set",
  shared_mutex: "shared_lock shared_mutex shared_timed_mutex",
  span: "as_bytes dynamic_extent span",
  sstream: `basic_istringstream basic_ostringstream basic_stringbuf basic_stringstream istringstream ostringstream
    stringbuf stringstream wistringstream wostringstream wstringbuf wstringstream`,
  stack: "stack",
  stdexcept: `domain_error invalid_argument length_error logic_error out_of_range overflow_error range_error
    runtime_error underflow_error`,
  streambuf: "basic_streambuf streambuf wstreambuf",
  string: `basic_string char_traits stod stof stoi stol stold stoll stoul stoull string u16string u32string wstring
    | getline to_string to_wstring`,
  string_view: "basic_string_view string_view u16string_view u32string_view wstring_view",
  system_error: "errc error_category error_code error_condition generic_category system_category system_error",
  thread: "jthread this_thread thread",
  tuple: "forward_as_tuple make_from_tuple make_tuple tuple tuple_cat tuple_element tuple_size | apply ignore tie",
  type_traits: `${[
    `add_const add_lvalue_reference add_pointer add_rvalue_reference aligned_storage common_type conditional decay
    enable_if invoke_result make_signed make_unsigned remove_all_extents remove_const remove_cv remove_extent
    remove_pointer remove_reference result_of underlying_type`.replace(/\w+/g, "$& $&_t"),
    `alignment_of conjunction disjunction is_abstract is_arithmetic is_array is_assignable is_base_of is_class is_const
    is_constructible is_convertible is_copy_assignable is_copy_constructible is_default_constructible is_destructible
    is_empty is_enum is_floating_point is_function is_integral is_invocable is_lvalue_reference is_move_assignable
    is_move_constructible is_nothrow_move_constructible is_object is_pod is_pointer is_polymorphic is_reference
    is_rvalue_reference is_same is_scalar is_signed is_standard_layout is_trivial is_trivially_copyable
    is_trivially_destructible is_unsigned is_void negation`.replace(/\w+/g, "$& $&_v"),
  ].join(" ")} bool_constant false_type integral_constant true_type void_t`,
  typeindex: "type_index",
  typeinfo: "bad_cast bad_typeid type_info",
  unordered_map: "unordered_map unordered_multimap",
  unordered_set: "unordered_multiset unordered_set",
  utility: `as_const declval in_place in_place_t index_sequence index_sequence_for integer_sequence make_index_sequence
    make_integer_sequence make_pair move_if_noexcept pair piecewise_construct piecewise_construct_t
    | exchange forward get move swap`,
  valarray: "valarray",
  variant: "bad_variant_access get_if holds_alternative monostate variant variant_alternative variant_size | visit",
  vector: "vector",
};

/** `<stdio.h>` declares them globally, and `<cstdio>` in `std`, but for the macros. */
export const cNames: Names = {
  assert: "assert",
  ctype: "isalnum isalpha iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit tolower toupper",
  errno: "errno EACCES EAGAIN EBADF EDOM EEXIST EINTR EINVAL EIO ENOENT ENOMEM ENOSPC ENOSYS ERANGE",
  float: "DBL_DIG DBL_EPSILON DBL_MAX DBL_MIN FLT_DIG FLT_EPSILON FLT_MAX FLT_MIN LDBL_MAX LDBL_MIN",
  inttypes: `strtoimax strtoumax ${widths("PRId# PRIi# PRIu# PRIx# PRIX#")} PRIdPTR PRIuPTR PRIxPTR`,
  limits: `CHAR_BIT CHAR_MAX CHAR_MIN INT_MAX INT_MIN LLONG_MAX LLONG_MIN LONG_MAX LONG_MIN SCHAR_MAX SCHAR_MIN SHRT_MAX
    SHRT_MIN UCHAR_MAX UINT_MAX ULLONG_MAX ULONG_MAX USHRT_MAX`,
  math: `HUGE_VAL acos asin atan atan2 ceil copysign cosh exp2 expm1 fabs fmax fmin fmod fpclassify frexp hypot ldexp
    llround log10 log1p lrint lround modf nextafter pow signbit sinh sqrt tanh
    | cos exp floor isfinite isinf isnan log log2 round sin tan trunc`,
  setjmp: "jmp_buf longjmp setjmp",
  signal: "SIGABRT SIGFPE SIGILL SIGINT SIGSEGV SIGTERM SIG_DFL SIG_IGN sig_atomic_t | raise signal",
  stdarg: "va_arg va_copy va_end va_list va_start",
  stddef: "max_align_t offsetof ptrdiff_t size_t | NULL",
  stdint: `${widths("int#_t uint#_t int_fast#_t uint_fast#_t int_least#_t uint_least#_t")} intmax_t intptr_t uintmax_t
    uintptr_t ${widths("INT#_C UINT#_C INT#_MAX INT#_MIN UINT#_MAX")} INTPTR_MAX PTRDIFF_MAX SIZE_MAX UINTPTR_MAX`,
  stdio: `BUFSIZ EOF FILE SEEK_CUR SEEK_END SEEK_SET fclose feof ferror fflush fgetc fgets fopen fprintf fputc fputs
    fread fscanf fseek ftell fwrite getchar perror printf putchar snprintf sprintf sscanf stderr stdin stdout vfprintf
    vprintf vsnprintf vsprintf | getc putc puts remove rename rewind`,
  stdlib: `EXIT_FAILURE EXIT_SUCCESS RAND_MAX atexit atof atoi atol bsearch calloc getenv labs llabs malloc mbstowcs
    qsort realloc srand strtod strtof strtol strtoll strtoul strtoull wcstombs | abort abs div exit free rand system`,
  string: `memchr memcmp memcpy memmove memset strcat strchr strcmp strcoll strcpy strcspn strerror strlen strncat
    strncmp strncpy strpbrk strrchr strspn strstr strtok`,
  time: "CLOCKS_PER_SEC clock_t difftime gmtime localtime mktime strftime time_t | clock time timespec tm",
  wchar: `mbstate_t swprintf vswprintf wcscat wcschr wcscmp wcscpy wcslen wcsncmp wcsncpy wcsrchr wcsstr wcstol wint_t
    wmemcmp wmemcpy wmemset wprintf`,
  wctype: "iswalnum iswalpha iswdigit iswspace towlower towupper",
};

/**
 * The rest of what the C headers hold: rarer names, and those that POSIX and Visual C++ add. Each also stands for its
 * variants, such as `_snprintf`, `_snprintf_s` and `localtime_r`.
 */
export const otherCNames: Names = {
  assert: "wassert",
  ctype: "isascii isblank toascii",
  errno: `errno_t ECANCELED ECHILD ECONNREFUSED ECONNRESET EDEADLK EBUSY EFAULT EFBIG EILSEQ EINPROGRESS EISDIR EMFILE
    ENAMETOOLONG ENODEV ENOTDIR ENOTEMPTY ENOTSUP EOVERFLOW EPERM EPIPE EROFS ESRCH ETIMEDOUT EWOULDBLOCK`,
  float: "DBL_MANT_DIG DBL_MAX_EXP DBL_MIN_EXP FLT_MANT_DIG FLT_RADIX clearfp controlfp finite fpclass fpreset",
  inttypes: `${widths("PRIo# SCNd# SCNu# SCNx#")} PRIdMAX PRIuMAX imaxabs`,
  limits: "I64_MAX I64_MIN UI64_MAX IOV_MAX MB_LEN_MAX NAME_MAX PATH_MAX SSIZE_MAX",
  math: `FP_INFINITE FP_NAN FP_NORMAL FP_SUBNORMAL FP_ZERO INFINITY M_E M_LN10 M_LN2 M_LOG2E M_PI M_PI_2 M_PI_4 M_SQRT2
    NAN acosf acosh asinf asinh atan2f atanf atanh cbrt double_t erf erfc expf fdim float_t fma fmaxf fminf fmodf ilogb
    isnormal ldexpf ldexpl lgamma llrint log10f logb logf lrintf lroundf nan nanf nearbyint remainder rint roundf scalbn
    tanf tgamma truncf ceilf cosf fabsf floorf powf sinf sqrtf`,
  setjmp: "sigjmp_buf siglongjmp sigsetjmp",
  signal: `SA_RESTART SA_SIGINFO SIGALRM SIGBUS SIGCHLD SIGHUP SIGKILL SIGPIPE SIGQUIT SIGUSR1 SIGUSR2 SIGWINCH SIG_ERR
    kill pthread_kill pthread_sigmask sigaction sigaddset sigaltstack sigemptyset sigfillset siginfo_t sigprocmask
    sigset_t stack_t`,
  stdint: "INTMAX_MAX INTMAX_MIN INTPTR_MIN PTRDIFF_MIN UINTMAX_MAX WCHAR_MAX WCHAR_MIN",
  stdio: `FILENAME_MAX IOFBF IOLBF IONBF L_tmpnam asprintf clearerr fdopen fgetpos fileno flockfile fmemopen fpos_t
    freopen fseeki64 fseeko fsetpos fsopen ftelli64 ftello funlockfile gets off_t pclose popen scanf scprintf setbuf
    setvbuf snwprintf ssize_t tmpfile tmpnam ungetc unlink vasprintf vfscanf vscprintf vsnwprintf vsscanf wfopen`,
  stdlib: `Exit MAX_DIR MAX_DRIVE MAX_EXT MAX_FNAME MAX_PATH MB_CUR_MAX TRUNCATE aligned_alloc aligned_free
    aligned_malloc alloca atoi64 atoll byteswap_uint64 byteswap_ulong byteswap_ushort countof div_t drand48 dupenv
    fullpath i64toa itoa itow ldiv ldiv_t lldiv ltoa makepath mbtowc mkdtemp mkstemp posix_memalign putenv quick_exit
    random realpath setenv splitpath srandom strtoi64 strtold strtoui64 ultoa unsetenv wctomb wgetenv wsplitpath wtoi
    wtol`,
  string: `bcopy bzero ffs memccpy memmem memrchr stpcpy strcasecmp strcasestr strcmpi strdup stricmp strlcat strlcpy
    strlwr strncasecmp strndup strnicmp strnlen strrev strsep strsignal strupr strxfrm wcsdup wcsicmp wcslwr wcsnicmp
    wcsupr`,
  time: `CLOCK_MONOTONIC CLOCK_REALTIME asctime clock_gettime clockid_t ctime localtime64 mkgmtime nanosleep strptime
    time64 time64_t timegm timespec_get timezone tzset`,
  wchar: `WEOF btowc fgetwc fgetws fputwc fputws fwprintf mbrtowc mbsrtowcs swscanf vfwprintf wcrtomb wcscoll wcscspn
    wcsftime wcsncat wcsnlen wcspbrk wcsrtombs wcsspn wcstod wcstok wcstoul wctob wmemchr wmemmove`,
  wctype: "iswblank iswcntrl iswgraph iswlower iswprint iswpunct iswupper iswxdigit wctype wctype_t",
};
