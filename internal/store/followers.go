package store

// Followers says what there is near an event that may have to hear of it. Most
// events have none, and one statement learns that for every area.
type Followers struct {
	// Webhooks are those of the event's tree.
	Webhooks bool
	// BotRooms and TopicChoices are those of its community.
	BotRooms, TopicChoices bool
	// BotSubject says that it is about a bot.
	BotSubject bool
}

const followersQuery = `
SELECT EXISTS (SELECT 1 FROM webhooks WHERE root_id = ?), EXISTS (SELECT 1 FROM bot_rooms WHERE community_id = ?),
       EXISTS (SELECT 1 FROM topic_choices WHERE community_id = ?), EXISTS (SELECT 1 FROM bots WHERE id = ?)`

// knownFollowers are the last answer of Tx.Followers. It is good for the same event until
// the write next changes a row.
type knownFollowers struct {
	Followers
	seq     int64
	written int64
}

// Followers looks up the followers of one of the write's events.
func (tx *Tx) Followers(event Event) (Followers, error) {
	written := tx.store.RowsWritten()
	if tx.followers.seq == event.Seq && tx.followers.written == written {
		return tx.followers.Followers, nil
	}
	var f Followers
	query := tx.DB.Raw(followersQuery, event.RootID, event.CommunityID, event.CommunityID, event.SubjectID)
	if err := Each(query, func() {}, &f.Webhooks, &f.BotRooms, &f.TopicChoices, &f.BotSubject); err != nil {
		return Followers{}, err
	}
	tx.followers = knownFollowers{f, event.Seq, written}
	return f, nil
}
