#![forbid(unsafe_code)]

fn main() -> std::process::ExitCode {
    smp_conform::main()
}
