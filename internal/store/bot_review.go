package store

// A BotReview says that some of a bot's rooms in a tree have yet to be looked at, made
// or deleted. Until a room has been looked at, a bot with rules is off there.
type BotReview struct {
	BotID  ID `gorm:"primaryKey"`
	RootID ID `gorm:"primaryKey"`
	// RecountID, if set, has every room counted afresh that does not bear it yet.
	RecountID ID
	// LookedThrough is the ID of the last community that is done.
	LookedThrough string
	// ActorID is whoever made the review necessary.
	ActorID ID
}

// Awaits reports whether a room has yet to be looked at. The review may be nil.
func (v *BotReview) Awaits(room *BotRoom) bool {
	return room.Counting || v != nil && v.RecountID != "" && v.RecountID != room.RecountID
}

// AwaitedRooms is Awaits in SQL. It follows a SELECT, and yields each review as v
// with the communities, as c, whose rooms it awaits or has yet to make.
const AwaitedRooms = `
  FROM bot_reviews v CROSS JOIN communities c LEFT JOIN bot_rooms r ON r.bot_id = v.bot_id AND r.community_id = c.id
 WHERE c.root_id = v.root_id AND c.id > v.looked_through
   AND (r.id IS NULL OR r.counting OR v.recount_id <> COALESCE(r.recount_id, ''))
   AND EXISTS (SELECT 1 FROM bot_rooms above
                WHERE above.bot_id = v.bot_id AND above.community_id IN (c.id, c.parent_id, c.root_id) AND above.seated)`
