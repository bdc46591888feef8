mod exported;
use exported::*;

fn main() {
    for text in [TEXT, PARAGRAPH, EMPTY].iter().chain(LABELS.iter()) {
        println!("{}", text.bytes().map(|b| format!("{:02x}", b)).collect::<String>());
    }
    println!("{}\n{}\n{}\n{}", GRID_N, BIG, LEAST, FAST);
    for x in [GRID_STEP, GRID_WIDTH].iter().chain(DOUBLES.iter()) {
        println!("{:e}", x);
    }
    for n in MATRIX.iter().flatten().chain(CUBE.iter().flatten().flatten()) {
        println!("{}", n);
    }
}
