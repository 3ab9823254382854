package demo

func (s *stage) groups() {}
