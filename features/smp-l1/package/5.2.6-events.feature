Feature: The event sources and sinks of a package's component

  @5.2.6.1.b @5.2.6.1.b.1 @each:event-sink @id:package-sink-argument
  Scenario: The sink names a primitive type, or none, as its argument
    Given the component
    Then [PTK_None, PTK_Char8, PTK_Bool, PTK_Int8, PTK_UInt8, PTK_Int16, PTK_UInt16, PTK_Int32, PTK_UInt32, PTK_Int64, PTK_UInt64, PTK_Float32, PTK_Float64, PTK_Duration, PTK_DateTime, PTK_String8] returns a list with GetEventArgType(member)

  @5.2.6.2.b @each:event-source @id:package-source-subscribes
  Scenario: The source takes a sink of some argument type
    Given the component
    Then SubscribeAnySink(member) returns an object

  @5.2.6.2.b.2.a @each:event-source @id:package-source-subscribed-twice
  Scenario: A sink cannot subscribe twice
    Given the component
    And sink = SubscribeAnySink(member)
    Then Subscribe(member, sink) throws EventSinkAlreadySubscribed

  @5.2.6.2.b.2.b @each:event-source @id:package-source-checks-argument
  Scenario: Sinks of every argument type but one are refused
    Given the component
    When accepted = AcceptedArguments(member)
    Then Length(accepted) returns 1

  @5.2.6.2.c @each:event-source @id:package-source-unsubscribes
  Scenario: A sink that has unsubscribed can subscribe again
    Given the component
    And sink = SubscribeAnySink(member)
    When Unsubscribe(member, sink) is called
    Then Subscribe(member, sink) returns normally

  @5.2.6.2.c.2.a @each:event-source @id:package-source-not-subscribed
  Scenario: A sink that has not subscribed cannot unsubscribe
    Given the component
    And SubscribeAnySink(member) is called
    Then Unsubscribe(member, spare) throws EventSinkNotSubscribed
