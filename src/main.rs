fn main() -> std::process::ExitCode {
    eggbox::run()
}
