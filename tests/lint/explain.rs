use crate::support::Desk;

#[test]
fn it_describes_a_rule_or_a_test_and_lists_the_rules() {
    let desk = Desk::new();
    let rule = desk.run(&["explain", "wrong-suffix"]).exits(0);
    rule.prints("wrong-suffix (error)").prints("Fix:").prints("smp-l1 A.2.1.a");
    desk.run(&["explain"]).exits(0).prints("Bundle manifests\n  manifest-name");
    let list = desk.run(&["--list"]).stdout;
    let test = list.split_whitespace().find(|word| word.starts_with("smp-l1/")).unwrap();
    desk.run(&["explain", test]).exits(0).prints("Scenario: ").prints("Clauses: smp-l1 ");
}

#[test]
fn a_misspelt_rule_gets_a_suggestion() {
    Desk::new().run(&["explain", "wrong-sufix"]).refuses("did you mean `wrong-suffix`?");
}
