package demo

func (s *stage) bots() {}
