//! A campaign as one line of JSON, to pass between processes and to resume from.

use serde_json::{Value, json};

use super::campaign::{Campaign, FlawGroup, VerdictCounts};
use super::counterexample::Counterexample;
use super::implementation::Reply;
use super::judge::judge;
use super::query::Query;
use super::verdict::{Tolerance, Verdict};

/// All that `campaign` has found. A flaw is not written, since its query and reply give it.
pub fn save(campaign: &Campaign) -> String {
    let VerdictCounts { agreed, declined, unasked, .. } = campaign.counts();
    let group = |group: &FlawGroup| json!([group.count, saved(&group.example), group.shrunk.as_ref().map(saved)]);
    let flaws: Vec<_> = campaign.flaws().map(group).collect();
    let ulps = campaign.worst_ulps();
    json!({"agreed": agreed, "declined": declined, "unasked": unasked, "ulps": ulps, "flaws": flaws}).to_string()
}

fn saved(example: &Counterexample) -> Value {
    let (kind, text) = match &example.reply {
        Reply::Line(text) => ("line", text),
        Reply::Crash(text) => ("crash", text),
        Reply::Hang(text) => ("hang", text),
        Reply::Silence(text) => ("silence", text),
        Reply::Excess(text) => ("excess", text),
    };
    json!([example.query.as_str(), kind, text])
}

/// The campaign that [`save`] gave `text` for, or `None` if there is none with this `tolerance`.
pub fn restore(text: &str, tolerance: Tolerance) -> Option<Campaign> {
    let state: Value = serde_json::from_str(text).ok()?;
    let mut campaign = Campaign::new(tolerance);
    // No campaign is so long, and sums of such counts do not overflow.
    let count = |value: &Value| value.as_u64().filter(|&count| count < 1 << 48);
    campaign.counts.agreed = count(&state["agreed"])?;
    campaign.counts.declined = count(&state["declined"])?;
    campaign.counts.unasked = count(&state["unasked"])?;
    campaign.worst_ulps = state["ulps"].as_u64()?;
    for group in state["flaws"].as_array()? {
        let shrunk = if group[2].is_null() { None } else { Some(restored(&group[2], tolerance)?) };
        let group = FlawGroup { count: count(&group[0])?, example: restored(&group[1], tolerance)?, shrunk };
        campaign.counts.wrong += group.count;
        let place = campaign.flaws.binary_search_by_key(&group.kind(), FlawGroup::kind).err()?;
        campaign.flaws.insert(place, group);
    }
    Some(campaign)
}

fn restored(example: &Value, tolerance: Tolerance) -> Option<Counterexample> {
    let (query, text) = (Query::parse(example[0].as_str()?).ok()?, example[2].as_str()?.to_owned());
    let reply = match example[1].as_str()? {
        "line" => Reply::Line(text),
        "crash" => Reply::Crash(text),
        "hang" => Reply::Hang(text),
        "silence" => Reply::Silence(text),
        "excess" => Reply::Excess(text),
        _ => return None,
    };
    let Verdict::Wrong(flaw) = judge(&query, &reply, tolerance) else { return None };
    Some(Counterexample { query, reply, flaw })
}
