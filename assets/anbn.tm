# Accepts some a's followed by as many b's, by crossing off one of each at a time.
start: next
final: yes
limit: 10000
next a -> seek R X
next Y -> rest R Y
next _ -> yes R _
seek a -> seek R a
seek Y -> seek R Y
seek b -> back L Y
back a -> back L a
back Y -> back L Y
back X -> next R X
rest Y -> rest R Y
rest _ -> yes R _
