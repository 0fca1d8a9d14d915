//! The clock that moves a stepper by itself.

use std::time::{Duration, Instant};

/// In steps a second.
const SPEEDS: [u32; 9] = [1, 2, 4, 10, 30, 100, 1000, 10_000, 100_000];
const USUAL_SPEED: usize = 2;
/// Beyond this speed, a frame takes several steps.
const MOST_FRAMES_PER_SECOND: u32 = 20;

pub(super) struct Player {
    /// When it next moves, if it is playing.
    due: Option<Instant>,
    /// A place in [`SPEEDS`].
    speed: usize,
}

impl Default for Player {
    fn default() -> Self {
        Self {
            due: None,
            speed: USUAL_SPEED,
        }
    }
}

impl Player {
    pub(super) fn due(&self) -> Option<Instant> {
        self.due
    }

    pub(super) fn stop(&mut self) {
        self.due = None;
    }

    pub(super) fn plan_next_frame(&mut self, now: Instant) {
        let frames_per_second = self.steps_per_second().min(MOST_FRAMES_PER_SECOND);
        self.due = Some(now + Duration::from_secs(1) / frames_per_second);
    }

    pub(super) fn steps_per_second(&self) -> u32 {
        SPEEDS[self.speed]
    }

    pub(super) fn steps_per_frame(&self) -> usize {
        self.steps_per_second().div_ceil(MOST_FRAMES_PER_SECOND) as usize
    }

    pub(super) fn change_speed(&mut self, notches: isize) {
        self.speed = self
            .speed
            .saturating_add_signed(notches)
            .min(SPEEDS.len() - 1);
    }
}
