-- Types keys as a user would, and prints what Neovim then shows, as JSON.
local seen = {}
local script

local function step()
  local ok, problem = coroutine.resume(script)
  if not ok or coroutine.status(script) == 'dead' then
    seen.problem = problem
    io.stdout:write(vim.fn.json_encode(seen))
    vim.cmd('qall!')
  else
    vim.defer_fn(step, 20)
  end
end

local function wait_for(what, condition)
  local deadline = os.time() + 120
  while not condition() do
    assert(os.time() < deadline, 'Never saw ' .. what)
    coroutine.yield()
  end
end

local function errors()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
end

script = coroutine.create(function()
  wait_for('an error', function() return #errors() > 0 end)
  seen.errors = vim.tbl_map(function(found) return { found.lnum, found.col, found.end_col } end, errors())

  vim.api.nvim_input('2G$F(lcwbe<C-x><C-o>')
  wait_for('the name completed', function() return vim.api.nvim_get_current_line():find('beep') end)
  vim.api.nvim_input('<Esc>')
  wait_for('the error go', function() return #errors() == 0 and vim.fn.mode() == 'n' end)
  seen.line = vim.api.nvim_get_current_line()

  vim.api.nvim_input('gd')
  wait_for('the other file', function() return vim.fn.expand('%:t') ~= 'TU480A.MNU' end)
  seen.definition = { vim.fn.expand('%:t'), unpack(vim.api.nvim_win_get_cursor(0)) }
  seen.filetype = vim.bo.filetype
end)

vim.o.hidden = true
vim.schedule(step)
