Feature: Forcing a published field, where the simulator offers it

  Background:
    Given a simulator in Building
    And a model "Sat"
    And "Sat.Publish" calls PublishField("Sat", "x", PTK_Int32, ["input"]) when it runs
    And Publish() is called
    And Offers("Sat.x", "IForcibleField") is called
    And Assign("Sat.x", 1) is called

  @5.2.11.6.b.2.b @5.2.11.6.a @id:force-holds-the-value
  Scenario: A forced field gives the forced value, whatever is written to it
    When Force("Sat.x", Int32(7)) is called
    Then GetValue("Sat.x") returns Int32(7)
    When SetValue("Sat.x", Int32(2)) is attempted
    And Assign("Sat.x", 3) is called
    Then GetValue("Sat.x") returns Int32(7)
    When Force("Sat.x", Int32(8)) is called
    Then GetValue("Sat.x") returns Int32(8)

  @5.2.11.6.b.2.a @id:force-refuses-another-kind
  Scenario: A value of another kind forces nothing
    Then Force("Sat.x", Int16(7)) throws InvalidFieldValue
    And IsForced("Sat.x") returns false
    And GetValue("Sat.x") returns Int32(1)

  @5.2.11.6.d @id:freeze-holds-the-value
  Scenario: A frozen field keeps the value that it had
    When Freeze("Sat.x") is called
    And Assign("Sat.x", 3) is called
    Then GetValue("Sat.x") returns Int32(1)

  @5.2.11.6.c @5.2.11.6.e @id:unforce-after-<case>
  Scenario Outline: Unforce ends <case>
    Given <call> is called
    And IsForced("Sat.x") returns true
    When Unforce("Sat.x") is called
    And Assign("Sat.x", 3) is called
    Then IsForced("Sat.x") returns false
    And GetValue("Sat.x") returns Int32(3)

    Examples:
      | case     | call                     |
      | forcing  | Force("Sat.x", Int32(7)) |
      | freezing | Freeze("Sat.x")          |

  @5.2.11.6.e @id:is-forced-after-<case>
  Scenario Outline: IsForced tells of <case>
    Then IsForced("Sat.x") returns false
    When <call> is called
    Then IsForced("Sat.x") returns true

    Examples:
      | case     | call                     |
      | forcing  | Force("Sat.x", Int32(7)) |
      | freezing | Freeze("Sat.x")          |
