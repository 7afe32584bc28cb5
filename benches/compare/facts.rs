//! A large file of facts, to time consulting.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

const COUNT: u64 = 1_000_000;

/// Writes the file. Returns its path, and a goal that holds once all of it is loaded.
pub fn generate() -> Result<(PathBuf, String), String> {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("facts.pl");
    write(&path).map_err(|error| format!("cannot write {}: {error}", path.display()))?;
    let goal = format!(
        "predicate_property(purchase(_,_,_,_), number_of_clauses({COUNT})), \
         purchase({COUNT}, _, _, _), write(ok), nl"
    );
    Ok((path, goal))
}

fn write(path: &Path) -> io::Result<()> {
    let mut file = BufWriter::new(File::create(path)?);
    for id in 1..=COUNT {
        let (customer, product, amount) = (id * 7919 % 50_021, id * 31 % 997, id * 17 % 10_000);
        writeln!(file, "purchase({id}, customer_{customer}, 'Product {product}', {amount}).")?;
    }
    file.flush()
}
