mod engine;
mod formats;
