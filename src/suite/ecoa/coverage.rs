//! Holds the built-in scenarios against Table 1 and the probe models.

use super::STANDARD;
use crate::machines::catalogue;

/// As steps name them. `Response_Received` stands for both of its alternatives.
const TABLE_1: &str = "
    Event_Send Event_Received Request_Sync Request_Async Request_Received Response_Received
    Response_Send Request_Cancel Get_Read_Access Release_Read_Access Updated Get_Write_Access
    Get_Selected_Write_Access Cancel_Write_Access Publish_Write_Access Is_Initialized
    Release_All_Data_Handles Get_Value Initialize_Received Start_Received Stop_Received
    Shutdown_Received Reset_Received On_State_Change Get_Executable_Status Executable_Command
    Component_State_Command Get_Component_Status Get_Variable Set_Variable Log_Debug Log_Trace
    Log_Info Log_Warning Raise_Error Raise_Fatal_Error Flex_Log Flex_Raise_Fatal_Error
    Error_Notification Get_Relative_Local_Time Get_UTC_Time Get_Absolute_System_Time
    Get_Relative_Local_Time_Resolution Get_UTC_Time_Resolution Get_Absolute_System_Time_Resolution
    Trigger_Set Trigger_Cancel PINFO_Read PINFO_Write PINFO_Seek Save_Warm_Start_Context
    External_Routine Start_External_Task Stop_External_Task";

/// The step that stands for `External_Event_Received`.
const EXTERNAL_EVENT: &str = "external software sends";

/// The steps of all scenarios, without their titles.
fn steps() -> String {
    let tests = catalogue(None).unwrap();
    let scenarios = tests.iter().filter(|test| test.standard == STANDARD);
    let lines = scenarios.flat_map(|test| test.gherkin.lines());
    lines.filter(|line| !line.trim_start().starts_with("Scenario")).collect::<Vec<_>>().join("\n")
}

#[test]
fn every_operation_of_table_1_is_used_by_a_scenario() {
    let steps = steps();
    let words: Vec<_> = steps.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
    let unused: Vec<_> = TABLE_1.split_whitespace().filter(|name| !words.contains(name)).collect();
    assert_eq!(unused, [""; 0]);
    assert!(steps.contains(EXTERNAL_EVENT));
}

#[test]
fn every_model_that_a_supplier_builds_is_used_by_a_scenario() {
    let models: toml::Table =
        toml::from_str(include_str!("../../../adapters/ecoa/models/models.toml")).unwrap();
    let steps = steps();
    let is_unused = |name: &&String| !steps.contains(&format!("the model \"{name}\""));
    assert_eq!(models.keys().filter(is_unused).collect::<Vec<_>>(), [""; 0]);
}
