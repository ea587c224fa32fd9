//! How every example starts and ends.

use std::error::Error;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

pub type Outcome = Result<(), Box<dyn Error>>;

/// Runs `example` on the arguments and standard output. An error becomes one line and a failing
/// exit code. A closed pipe is no error: the reader has all that it wants.
pub fn run(example: fn(Vec<String>, &mut dyn Write) -> Outcome) -> ExitCode {
    let mut out = BufWriter::new(io::stdout().lock());
    let outcome = arguments().and_then(|arguments| example(arguments, &mut out));
    match outcome.and_then(|()| Ok(out.flush()?)) {
        Err(error) if !is_closed_pipe(&*error) => {
            let _ = writeln!(io::stderr(), "error: {error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

fn arguments() -> Result<Vec<String>, Box<dyn Error>> {
    let text = |argument: std::ffi::OsString| {
        argument.into_string().map_err(|bad| format!("{bad:?} is not UTF-8"))
    };
    Ok(std::env::args_os().skip(1).map(text).collect::<Result<_, _>>()?)
}

fn is_closed_pipe(error: &(dyn Error + 'static)) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}
