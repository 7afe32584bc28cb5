//! Long runs, huge terms and exhausted resources: each `case/1` clause in `tests/limits`.

use crate::common::{Run, check_all, files, read};

#[test]
fn limits_hold_on_a_small_native_stack() {
    let mut cases = Vec::new();
    for (name, file) in files("tests/limits", "pl") {
        let text = read(&file);
        for case in text.lines().filter(|line| line.starts_with("case(")) {
            let goal = case.split_inclusive(')').next().unwrap();
            cases.push((format!("{name} {goal}"), (name.clone(), goal.to_owned())));
        }
    }
    check_all(&cases, |(file, goal)| {
        let shell = ["-c", r#"ulimit -s 256 && ulimit -v 3000000 && exec "$@""#, "sh", Run::BINARY];
        let options = ["-g", goal, "-t", "halt", "tests/limits/support.pl", file];
        Run::program("sh").args(shell).args(options).finish().expect_status(0)
    });
}
