//! Names the shared library, so that programs record its name and not the folder that it was built in.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    match std::env::var("CARGO_CFG_TARGET_OS").as_deref() {
        // The pool's threads never end, so `dlclose` must not unmap their code.
        Ok("linux" | "freebsd") => println!("cargo::rustc-link-arg-cdylib=-Wl,-soname,libbezout_c.so,-z,nodelete"),
        Ok("macos") => println!("cargo::rustc-link-arg-cdylib=-Wl,-install_name,@rpath/libbezout_c.dylib"),
        _ => {}
    }
}
