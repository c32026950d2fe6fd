Feature: The link registry

  Background:
    Given a simulator in Building
    And linking models "A", "B", "Target"
    And a model "Rigid"
    And the simulator is set up

  @5.3.6.a @5.3.7.y @id:link-registry-is-provided
  Scenario: The simulator has a link registry
    Then GetLinkRegistry() returns an object
    And Implements(GetLinkRegistry(), "ILinkRegistry") returns true

  @5.3.6.c @id:no-links-at-first
  Scenario: Two components start with no link
    Then GetLinkCount("A", "Target") returns 0

  @5.3.6.b.2.a @5.3.6.c @id:links-are-counted
  Scenario: Each AddLink adds one to the count
    When AddLink("A", "Target") is called
    Then GetLinkCount("A", "Target") returns 1
    When AddLink("A", "Target") is called
    And AddLink("A", "Target") is called
    Then GetLinkCount("A", "Target") returns 3

  @5.3.6.c @id:link-counts-belong-to-a-pair
  Scenario: A link counts for its own source and target only, and in one direction
    Given AddLink("A", "Target") is called
    Then GetLinkCount("Target", "A") returns 0
    And GetLinkCount("B", "Target") returns 0
    And GetLinkCount("A", "B") returns 0

  @5.3.6.b.2.a @id:link-to-itself
  Scenario: A component can link to itself
    When AddLink("A", "A") is called
    Then GetLinkCount("A", "A") returns 1

  @5.3.6.d.2.a @id:remove-one-link
  Scenario: RemoveLink takes one from the count, and says so
    Given AddLink("A", "Target") is called
    And AddLink("A", "Target") is called
    And AddLink("B", "Target") is called
    Then RemoveLink("A", "Target") returns true
    And GetLinkCount("A", "Target") returns 1
    And RemoveLink("A", "Target") returns true
    And GetLinkCount("A", "Target") returns 0
    And GetLinkCount("B", "Target") returns 1

  @5.3.6.d.2.b @id:remove-absent-link
  Scenario: RemoveLink says that there was no link, and the count stays at zero
    Given AddLink("Target", "A") is called
    Then RemoveLink("A", "Target") returns false
    And GetLinkCount("A", "Target") returns 0
    And GetLinkCount("Target", "A") returns 1

  @5.3.6.d.2.b @id:remove-link-too-often
  Scenario: The count does not go below zero
    Given AddLink("A", "Target") is called
    And RemoveLink("A", "Target") is called
    Then RemoveLink("A", "Target") returns false
    When AddLink("A", "Target") is called
    Then GetLinkCount("A", "Target") returns 1

  @5.3.6.e @id:link-sources
  Scenario: The sources of a target are those that link to it, each once
    Given AddLink("A", "Target") is called
    And AddLink("Rigid", "Target") is called
    And AddLink("A", "Target") is called
    And AddLink("Target", "B") is called
    Then GetLinkSources("Target") returns ["A", "Rigid"] in any order

  @5.3.6.e @id:no-link-sources
  Scenario: A target that nothing links to has no source
    Given AddLink("Target", "A") is called
    Then GetLinkSources("Target") gives one of:
      | reading                              | outcome      |
      | no link sources is an empty list     | returns []   |
      | no link sources is a null collection | returns null |

  @5.3.6.e @5.3.6.d.2.a @id:link-source-leaves-with-its-last-link
  Scenario: A component is a source until its last link is removed
    Given AddLink("A", "Target") is called
    And AddLink("A", "Target") is called
    And AddLink("B", "Target") is called
    When RemoveLink("A", "Target") is called
    Then GetLinkSources("Target") returns ["A", "B"] in any order
    When RemoveLink("A", "Target") is called
    Then GetLinkSources("Target") returns ["B"]

  @5.3.6.f.2.a @id:can-remove-unlinked
  Scenario: A target that nothing links to can be removed
    Given AddLink("Rigid", "A") is called
    Then CanRemove("Target") returns true

  @5.3.6.f.2.a @id:can-remove-with-linking-sources
  Scenario: A target can be removed if all its sources are linking components
    Given AddLink("A", "Rigid") is called
    And AddLink("B", "Rigid") is called
    Then CanRemove("Rigid") returns true

  @5.3.6.f.2.b @id:cannot-remove-with-a-rigid-source
  Scenario: One source that is no linking component keeps a target from removal
    Given AddLink("A", "Target") is called
    And AddLink("Rigid", "Target") is called
    And AddLink("B", "Target") is called
    Then CanRemove("Target") returns false

  @5.3.6.f.2.a @id:can-remove-once-rigid-source-has-left
  Scenario: A source that has removed its link no longer keeps a target from removal
    Given AddLink("Rigid", "Target") is called
    When RemoveLink("Rigid", "Target") is called
    Then CanRemove("Target") returns true

  @5.3.6.g @id:remove-links-asks-the-sources
  Scenario: RemoveLinks asks each linking source of the target, and no other component
    Given a record of RemoveLinks
    And AddLink("A", "Target") is called
    And AddLink("Rigid", "Target") is called
    And AddLink("B", "Target") is called
    And AddLink("Target", "A") is called
    When RemoveLinks("Target") is called
    Then the executions are exactly: {A.RemoveLinks, B.RemoveLinks}

  @5.3.6.g.1 @id:remove-links-names-the-target
  Scenario: RemoveLinks tells a source which target to let go
    Given AddLink("A", "Target") is called
    When RemoveLinks("Target") is called
    Then Argument("A.RemoveLinks", 1) returns "Target"

  @5.3.6.g @id:remove-links-without-links
  Scenario: RemoveLinks asks nobody if nothing links to the target
    Given a record of RemoveLinks
    When RemoveLinks("Target") is called
    Then the executions are exactly: none

  @5.3.6.g @id:sources-leave-during-remove-links
  Scenario: Sources that take their links out of the registry when asked are all asked
    Given a record of RemoveLinks
    And AddLink("A", "Rigid") is called
    And AddLink("B", "Rigid") is called
    And AddLink("Target", "Rigid") is called
    And "A.RemoveLinks" calls RemoveLink("A", "Rigid") when it first runs
    And "B.RemoveLinks" calls RemoveLink("B", "Rigid") when it first runs
    And "Target.RemoveLinks" calls RemoveLink("Target", "Rigid") when it first runs
    When RemoveLinks("Rigid") is called
    Then the executions are exactly: {A.RemoveLinks, B.RemoveLinks, Target.RemoveLinks}

  @5.3.6.c @id:links-after-restore
  Scenario: Restore leaves the links of the breakpoint, or those of the present
    Given AddLink("A", "Target") is called
    And Store("breakpoint") is called
    And AddLink("A", "Target") is called
    When Restore("breakpoint") is called
    Then GetLinkCount("A", "Target") gives one of:
      | reading                                 | outcome   |
      | link counts are part of a breakpoint    | returns 1 |
      | link counts follow the links that exist | returns 2 |
