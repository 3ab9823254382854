package demo

func (s *stage) groups() {
	if s.Inbox != nil {
		s.Routes["GET /demo/inbox"] = local(showInbox(s.Inbox))
	}
}
