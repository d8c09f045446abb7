//! `bezout generate`, and the float path against it.

use serde_json::Value;

use crate::run::bezout;

fn generate(arguments: &str) -> crate::run::Ended {
    bezout(&["generate"].into_iter().chain(arguments.split(' ')).collect::<Vec<_>>(), "")
}

fn exact_answers(kind: &str, family: &str) -> Vec<Value> {
    let arguments = format!("--kind {kind} --family {family} --numbers short,long --magnitude unit,far --count 60");
    generate(&arguments).ok().lines().into_iter().map(|query| query["expect"].clone()).collect()
}

#[test]
fn floats_give_the_exact_answer_for_every_kind() {
    let list = generate("--list").ok().stdout;
    let kinds: Vec<_> = list.lines().filter_map(|line| line.split(' ').next()).collect();
    let common = "orient2d,incircle,orient3d,insphere,segment-segment,segment-circle,arc-arc,point-arc,ray-triangle";
    for (kinds, count, magnitudes) in [(&*kinds.join(","), kinds.len(), "unit"), (common, 12_000, "unit,far,tiny,huge")]
    {
        let queries = generate(&format!("--kind {kinds} --count {count} --magnitude {magnitudes}")).ok();
        let answers = bezout(&["query", "--scalar", "f64"], &queries.stdout).ok().lines();
        assert_eq!(answers.len(), count);
        for (query, mut answer) in queries.lines().into_iter().zip(answers) {
            answer.as_object_mut().unwrap().remove("id");
            assert_eq!(answer, query["expect"], "{query}");
        }
    }
}

#[test]
fn each_family_is_what_its_name_says() {
    let hits = [
        ("segment-segment,ray-arc,arc-arc", "v", "class", "V"),
        ("segment-segment,segment-ray", "t", "class", "T"),
        ("line-circle,line-sphere", "tangent", "contact", "tangent"),
        ("segment-line,segment-circle,ray-plane", "crossing", "contact", "transversal"),
        ("line-segment,circle-arc,line-triangle", "overlap", "kind", "overlap"),
        ("line-triangle", "t", "feature", "edge"),
        ("plane-sphere", "tangent", "kind", "point"),
        ("intersect3d-segment-ray", "crossing", "contact", "transversal"),
        ("line-box,capsule-segment", "crossing", "kind", "overlap"),
    ];
    for (kind, family, key, value) in hits {
        let answers = exact_answers(kind, family);
        let has_it = |answer: &&Value| answer["hits"].as_array().unwrap().iter().any(|hit| hit[key] == value);
        // Long numbers far away, and a line's constant term, may be rounded.
        assert!(answers.iter().filter(has_it).count() >= 48, "{kind} {family}");
    }
    let others: [(_, _, _, Value); 5] = [
        ("orient2d,orient3d,incircle,insphere", "overlap", "sign", 0.into()),
        ("triangle-plane,plane-plane", "crossing", "planes", "crossing".into()),
        ("box-capsule,sphere-polyhedron,box-box", "tangent", "relation", "touching".into()),
        ("segment-ray", "parallel", "lines", "parallel".into()),
        ("cylinder-cylinder,capsule-sphere,polyhedron-polyhedron", "tangent", "relation", "touching".into()),
    ];
    for (kind, family, key, value) in others {
        assert!(exact_answers(kind, family).iter().all(|answer| answer[key] == value), "{kind} {family}");
    }
}

#[test]
fn shards_share_out_the_whole_however_they_are_numbered() {
    let lines = |more: &str| -> Vec<String> {
        generate(&format!("--kind segment-arc --count 20 --seed {more}")).ok().stdout.lines().map(Into::into).collect()
    };
    let mut whole = lines("5");
    assert_ne!(whole, lines("6"));
    whole.sort();
    for shares in [0..3, 1..4] {
        let mut parts: Vec<_> = shares.flat_map(|share| lines(&format!("5 --shard {share}/3"))).collect();
        parts.sort();
        assert_eq!(parts, whole);
    }
}

#[test]
fn wrong_choices_are_named() {
    generate("--kind segment-blob").assert_fails(2, "\"segment-blob\" is no kind");
    generate("--kind orient2d --family tangent").assert_fails(2, "random, overlap, v");
    generate("--kind orient2d --magnitude vast").assert_fails(2, "unit, far, tiny, huge, mixed");
    for shard in ["4/3", "0/0", "2", "a/b"] {
        generate(&format!("--kind orient2d --shard {shard}")).assert_fails(2, "a shard is I/N");
    }
}
