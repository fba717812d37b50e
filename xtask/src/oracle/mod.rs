//! Checks the binary's answers to seeded random problems against other systems.
//!
//! A [`Topic`] poses one problem at a time and says how to check the answer. To add one, write a
//! file in `topics` and list it in `topics/mod.rs`.

mod case;
mod problem;
mod singular;
mod topics;

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use crate::peer::Peer;
use crate::workspace;
use case::{Case, OutOfTime};
use topics::lectures;

#[derive(clap::Args)]
pub struct Options {
    /// Only the topics whose name starts with one of these
    topics: Vec<String>,
    /// Problems for each topic [default: 100, and all of the lecture examples]
    #[arg(long)]
    count: Option<usize>,
    /// The seed of the first problem; the others count up from it
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Seconds allowed for one problem, to us and to the peer
    #[arg(long, default_value_t = 10)]
    seconds: u64,
    /// The binary to check, instead of a fresh build
    #[arg(long)]
    binary: Option<PathBuf>,
}

pub struct Topic {
    pub name: &'static str,
    /// The topic is skipped, with a message, unless these are installed.
    pub peers: &'static [Peer],
    /// Poses the problem that belongs to the case's seed. An error counts as a disagreement.
    pub pose: fn(&mut Case) -> Result<Check>,
}

pub enum Check {
    /// Singular statements that call `expect(condition, "what")` at least once.
    /// The procedures of `prelude.sing` are at hand.
    Singular(String),
    /// The topic has checked the answer itself.
    Agreed,
    /// The problem turned out not to apply.
    Skipped,
}

#[derive(Debug, PartialEq)]
enum Verdict {
    Agreed,
    Skipped,
    Disagreed(String),
    /// The named side ran out of time.
    Slow(&'static str),
}

/// Problems per start of Singular: more save its start-up, fewer report sooner.
const BATCH: usize = 100;

pub fn run(options: &Options) -> Result<()> {
    for filter in &options.topics {
        let names: Vec<_> = topics::ALL.iter().map(|topic| topic.name).collect();
        let known = names.iter().any(|name| name.starts_with(filter));
        ensure!(known, "no topic `{filter}`; the topics are {}", names.join(", "));
    }
    let binary = workspace::binary(options.binary.as_deref(), false)?;
    let mut disagreements = 0;
    for topic in topics::ALL {
        if !options.topics.is_empty() && !options.topics.iter().any(|f| topic.name.starts_with(f)) {
            continue;
        }
        match topic.peers.iter().find(|peer| peer.version().is_none()) {
            Some(peer) => println!("{}: NOT CHECKED. {}", topic.name, peer.advice()),
            None => disagreements += check_topic(topic, &binary, options)?,
        }
    }
    ensure!(disagreements == 0, "{disagreements} disagreements");
    Ok(())
}

/// Prints what became of the topic's problems, and returns the number of disagreements.
fn check_topic(topic: &Topic, binary: &Path, options: &Options) -> Result<usize> {
    let seeds: Vec<u64> = if topic.name == lectures::LECTURES.name {
        let numbers = options.seed..lectures::examples().len() as u64;
        numbers.take(options.count.unwrap_or(usize::MAX)).collect()
    } else {
        (options.seed..).take(options.count.unwrap_or(100)).collect()
    };
    let (mut agreed, mut disagreed, mut slow, mut skipped) = (0, 0, 0, 0);
    for batch in seeds.chunks(BATCH) {
        let cases = batch.iter().map(|&seed| Case::new(binary, seed, options.seconds));
        let mut cases = cases.collect::<Result<Vec<_>>>()?;
        let verdicts = judge(topic, &mut cases, options.seconds)?;
        for (case, verdict) in cases.iter().zip(verdicts) {
            let again = format!("cargo xtask oracle {} --seed {} --count 1", topic.name, case.seed);
            match verdict {
                Verdict::Agreed => agreed += 1,
                Verdict::Skipped => skipped += 1,
                Verdict::Slow(who) => {
                    slow += 1;
                    println!("{who} ran out of time: {again}\n{}", case.transcript());
                }
                Verdict::Disagreed(what) => {
                    disagreed += 1;
                    println!("DISAGREEMENT: {again}\n{}{what}\n", case.transcript());
                }
            }
        }
    }
    let name = topic.name;
    println!("{name}: {agreed} agree, {disagreed} disagree, {slow} out of time, {skipped} skipped");
    Ok(disagreed)
}

fn judge(topic: &Topic, cases: &mut [Case], seconds: u64) -> Result<Vec<Verdict>> {
    let checks: Vec<_> = cases.iter_mut().map(topic.pose).collect();
    let scripts = checks.iter().filter_map(|check| match check {
        Ok(Check::Singular(script)) => Some(script.as_str()),
        _ => None,
    });
    let mut replies = singular::judge(&scripts.collect::<Vec<_>>(), seconds)?.into_iter();
    let verdicts = checks.iter().map(|check| match check {
        Ok(Check::Singular(_)) => replies.next().expect("one verdict for each script"),
        Ok(Check::Agreed) => Verdict::Agreed,
        Ok(Check::Skipped) => Verdict::Skipped,
        Err(error) if error.is::<OutOfTime>() => Verdict::Slow("nullstelle"),
        Err(error) => Verdict::Disagreed(format!("{error:#}")),
    });
    Ok(verdicts.collect())
}
