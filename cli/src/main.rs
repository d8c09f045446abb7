//! The `bezout` command.

fn main() -> std::process::ExitCode {
    bezout_cli::run()
}
