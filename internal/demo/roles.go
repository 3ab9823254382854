package demo

func (s *stage) roles() {}
