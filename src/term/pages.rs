//! Hints to the system about the memory of large stacks. Elsewhere than on Linux there are none.
#![cfg_attr(not(all(target_os = "linux", target_env = "gnu")), allow(unused))]

const LARGE_PAGE: usize = 2 << 20;
const LARGE_RELEASE: usize = 32 << 20;

/// Asks for large pages. Touching small ones for the first time would take a tenth of a short run.
pub fn after_growth(start: *mut u8, bytes: usize) {
    #[cfg(target_os = "linux")]
    if bytes >= LARGE_PAGE {
        // Advice on whole pages, those at both ends too, keeps the mapping in one piece.
        let before = start.addr() % rustix::param::page_size();
        let (first, advice) = (start.wrapping_sub(before), rustix::mm::Advice::LinuxHugepage);
        // SAFETY: the pages are mapped, and this advice changes nothing that they hold.
        _ = unsafe { rustix::mm::madvise(first.cast(), before + bytes, advice) };
    }
}

/// Has the C library give back what it keeps of the collector's tables, once they are small again.
pub fn after_release(bytes: usize) {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    if bytes >= LARGE_RELEASE {
        unsafe extern "C" {
            safe fn malloc_trim(pad: usize) -> std::ffi::c_int;
        }
        malloc_trim(0);
    }
}
